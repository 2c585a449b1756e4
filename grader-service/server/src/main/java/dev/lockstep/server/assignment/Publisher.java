package dev.lockstep.server.assignment;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Loads a folder as a new assignment, or as the next version of one. */
@Service
class Publisher {
  private final JdbcClient db;
  private final TransactionTemplate transaction;
  private final StoredTrees trees;
  private final Courseworks courseworks;
  private final AuditLog audit;

  Publisher(
      JdbcClient db,
      TransactionTemplate transaction,
      StoredTrees trees,
      Courseworks courseworks,
      AuditLog audit) {
    this.db = db;
    this.transaction = transaction;
    this.trees = trees;
    this.courseworks = courseworks;
    this.audit = audit;
  }

  /** A new assignment is a draft. One with a mistake in it is refused, and nothing changes. */
  Coursework publish(Visit by, String name, FileTree folder) {
    String slug = Input.slug("The short name", name);
    Assignment assignment = checked(folder);
    transaction.executeWithoutResult(unused -> store(by, slug, assignment));
    return courseworks.find(by.course(), slug).orElseThrow();
  }

  private static Assignment checked(FileTree folder) {
    try {
      Assignment assignment = Assignment.of(folder);
      return assignment.reference() == null ? Suite.of(assignment).assignment() : assignment;
    } catch (InvalidAssignmentException e) {
      throw Refusal.invalid(e.getMessage());
    }
  }

  private void store(Visit by, String name, Assignment assignment) {
    // The update changes nothing, but locks the row against another upload.
    long id =
        db.sql(
                """
                insert into assignment (course_id, name) values (?, ?)
                on conflict (course_id, name) do update set name = excluded.name returning id
                """)
            .params(by.course().id(), name)
            .query(Long.class)
            .single();
    Map<String, Object> version =
        Map.of(
            "assignment",
            id,
            "title",
            assignment.title(),
            "files",
            trees.store(assignment.files()),
            "generated",
            trees.store(GeneratedInputs.of(assignment)),
            "tests",
            testsHash(assignment),
            "max",
            points(assignment, group -> true),
            "visibleMax",
            points(assignment, group -> !group.hidden()),
            "ownReference",
            assignment.reference() != null);
    int sameTests =
        db.sql(
                """
                update assignment_version set files = :files, problem = null
                where tests_hash = :tests
                  and id = (select max(id) from assignment_version where assignment_id = :assignment)
                """)
            .params(version)
            .update();
    if (sameTests == 1) {
      audit.record(by, "updated a handout or starter", name);
      return;
    }
    int number =
        db.sql(
                """
                insert into assignment_version
                  (assignment_id, number, title, files, generated, tests_hash, max_score,
                   visible_max, own_reference)
                select :assignment, count(*) + 1, :title, :files, :generated, :tests, :max,
                  :visibleMax, :ownReference
                from assignment_version where assignment_id = :assignment returning number
                """)
            .params(version)
            .query(Integer.class)
            .single();
    audit.record(by, "loaded an assignment", name + ", version " + number);
  }

  private static BigDecimal points(Assignment assignment, Predicate<Group> which) {
    return assignment.groups().stream()
        .filter(which)
        .map(Group::points)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .setScale(2, RoundingMode.HALF_UP);
  }

  /** Of all that can change a result. Loose files have no execute bits, so those are left out. */
  private static String testsHash(Assignment assignment) {
    boolean testsInStarter =
        assignment.groups().stream()
            .flatMap(group -> group.tests().stream())
            .anyMatch(test -> test.path() != null && test.path().startsWith("starter/"));
    Map<String, FileTree.File> files = new TreeMap<>(assignment.files().files());
    files
        .keySet()
        .removeIf(
            path ->
                path.equalsIgnoreCase("handout.md")
                    || (path.startsWith("starter/") && !testsInStarter));
    return Secrets.hash(
        files.entrySet().stream()
            .map(file -> Secrets.hash(file.getValue().bytes()) + " " + file.getKey())
            .collect(joining("\n")));
  }
}
