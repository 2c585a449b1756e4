package dev.lockstep.server.assignment;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.grade.TestWarnings;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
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

  /**
   * A folder that is a valid assignment.
   *
   * @param notes if it has a reference of its own, a worker adds the notes on its tests later
   */
  record Checked(Assignment assignment, List<String> notes) {}

  /** A new assignment is a draft. One with a mistake in it is refused, and nothing changes. */
  Coursework publish(Visit by, String name, FileTree folder) {
    String slug = Input.slug("The short name", name);
    return publish(by, slug, check(folder));
  }

  Coursework publish(Visit by, String slug, Checked checked) {
    transaction.executeWithoutResult(unused -> store(by, slug, checked));
    return courseworks.find(by.course(), slug).orElseThrow();
  }

  /** Refuses a folder with all its mistakes, one on each line. */
  static Checked check(FileTree folder) {
    try {
      Assignment assignment = Assignment.of(folder);
      if (assignment.reference() != null) {
        return new Checked(assignment, folder.omissions());
      }
      Suite suite = Suite.of(assignment);
      return new Checked(
          suite.assignment(),
          Stream.concat(folder.omissions().stream(), TestWarnings.about(suite).stream()).toList());
    } catch (InvalidAssignmentException e) {
      throw Refusal.invalid(
          Stream.concat(Stream.of(e.getMessage()), folder.omissions().stream())
              .collect(joining("\n")));
    }
  }

  /** Makes an earlier version grade again. The results that it gave are then up to date. */
  @Transactional
  void goBack(Visit by, Coursework work, Version version) {
    db.sql("select id from assignment where id = ? for no key update")
        .param(work.id())
        .query(Long.class)
        .single();
    db.sql(
            """
            update assignment_version set problem = null,
              turn = (select max(turn) + 1 from assignment_version where assignment_id = ?)
            where id = ?
            """)
        .params(work.id(), version.id())
        .update();
    audit.record(by, "went back to a version", work.name() + ", version " + version.number());
  }

  private void store(Visit by, String name, Checked checked) {
    Assignment assignment = checked.assignment();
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
            assignment.reference() != null,
            "notes",
            Sql.storable(checked.notes()));
    int sameTests =
        db.sql(
                """
                update assignment_version set files = :files, problem = null,
                  notes = case when own_reference then notes else :notes end
                where tests_hash = :tests and assignment_id = :assignment
                  and turn = (select max(turn) from assignment_version where assignment_id = :assignment)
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
                   visible_max, own_reference, notes, turn)
                select :assignment, count(*) + 1, :title, :files, :generated, :tests, :max,
                  :visibleMax, :ownReference,
                  :notes, coalesce(max(turn), 0) + 1
                from assignment_version where assignment_id = :assignment returning number
                """)
            .params(version)
            .query(Integer.class)
            .single();
    audit.record(by, "loaded an assignment", name + ", version " + number);
  }

  static BigDecimal points(Assignment assignment, Predicate<Group> which) {
    return assignment.groups().stream()
        .filter(which)
        .map(Group::points)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .setScale(2, RoundingMode.HALF_UP);
  }

  /**
   * The hash of everything that can change a result. Loose files have no execute bits, so those are
   * left out.
   */
  static String testsHash(Assignment assignment) {
    // The overlay or the support folder may be the starter too.
    boolean testsInStarter =
        Stream.of(assignment.rules().overlay(), assignment.support().files())
                .anyMatch(tree -> !tree.files().isEmpty())
            || assignment.groups().stream()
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
