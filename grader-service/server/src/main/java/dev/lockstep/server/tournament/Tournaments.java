package dev.lockstep.server.tournament;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.tournament.Referee;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.background.BackgroundQueue;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Each assignment's tournament, if it has one. */
@Repository
class Tournaments {
  static final TaskDescriptor<Void> TASK = TaskDescriptor.of("tournament");

  /**
   * How far the worker has come.
   *
   * @param problem why it cannot go on; for staff alone
   */
  record Headway(long pairsLeft, String problem) {}

  private final JdbcClient db;
  private final BackgroundQueue queue;
  private final Contents contents;

  Tournaments(JdbcClient db, BackgroundQueue queue, Contents contents) {
    this.db = db;
    this.queue = queue;
    this.contents = contents;
  }

  /** Whether the visitor has the page. An instructor has it wherever one could be started. */
  public boolean isShown(Visit visit, Coursework work) {
    return rules(work).isPresent() || (visit.isInstructor() && !groups(work).isEmpty());
  }

  /** Those that can take students' tests. */
  List<Group> groups(Coursework work) {
    return Referee.groupsOf(contents.of(work.version()));
  }

  /** Empty if a later version has lost it. */
  Optional<Group> group(Coursework work, Rules rules) {
    return groups(work).stream().filter(group -> group.name().equals(rules.groupName())).findAny();
  }

  int catalogueSize(Coursework work, Rules rules) {
    return group(work, rules)
        .map(
            group ->
                (int) Referee.catalogueFor(group).stream().map(Bug::description).distinct().count())
        .orElse(0);
  }

  Optional<Rules> rules(Coursework work) {
    return db.sql("select * from tournament where assignment_id = ?")
        .param(work.id())
        .query(Rules.class)
        .optional();
  }

  Rules require(Coursework work) {
    return rules(work).orElseThrow(() -> Refusal.notFound("tournament"));
  }

  @Transactional
  void save(Coursework work, Rules rules) {
    db.sql(
            """
            insert into tournament values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (assignment_id) do update
            set (group_name, tests_each, checks_per_day, closes_at, bug_points, catalogue_points, most_points, shares_tests) =
              (excluded.group_name, excluded.tests_each, excluded.checks_per_day, excluded.closes_at,
               excluded.bug_points, excluded.catalogue_points, excluded.most_points, excluded.shares_tests)
            """)
        .params(
            work.id(),
            rules.groupName(),
            rules.testsEach(),
            rules.checksPerDay(),
            rules.closesAt(),
            rules.bugPoints(),
            rules.cataloguePoints(),
            rules.mostPoints(),
            rules.sharesTests())
        .update();
    wake(work.id());
  }

  /** Has a worker look for new pairs now. */
  @Transactional
  void wake(long assignmentId) {
    queue.add(TASK, assignmentId, BackgroundQueue.Urgency.ORDINARY);
  }

  /** Until the transaction ends, no one else changes the tournament's tests. */
  void lock(long assignmentId) {
    db.sql("select assignment_id from tournament where assignment_id = ? for no key update")
        .param(assignmentId)
        .query(Long.class)
        .list();
  }

  /** False once the assignment has been deleted. */
  boolean exists(long assignmentId) {
    return db.sql("select exists (select from tournament where assignment_id = ?)")
        .param(assignmentId)
        .query(Boolean.class)
        .single();
  }

  Headway headway(Coursework work) {
    return db.sql("select pairs_left, problem from tournament where assignment_id = ?")
        .param(work.id())
        .query(Headway.class)
        .single();
  }

  void reportPairsLeft(Coursework work, long pairs) {
    db.sql("update tournament set pairs_left = ? where assignment_id = ?")
        .params(pairs, work.id())
        .update();
  }

  void reportProblem(Coursework work, String problem) {
    db.sql("update tournament set problem = ? where assignment_id = ?")
        .params(Sql.storable(problem), work.id())
        .update();
  }
}
