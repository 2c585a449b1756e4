package dev.lockstep.server.similar;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.similar.Distribution;
import dev.lockstep.harness.similar.Ignored;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.background.BackgroundQueue;
import dev.lockstep.server.database.Sql;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** The life of each assignment's search, and what it last found. */
@Repository
class Searches {
  static final TaskDescriptor<Void> TASK = TaskDescriptor.of("similar");

  enum State {
    COMPARING,
    RUNNING_COMPILERS,
    DONE,
    FAILED
  }

  /**
   * A search in its current state. The last findings stay while it runs again.
   *
   * @param progress how far it has come, or why it failed
   * @param comparedAt null until there are findings
   */
  record Search(
      State state,
      String progress,
      @Nullable Instant comparedAt,
      int submissions,
      Distribution distribution) {
    public boolean isRunning() {
      return state == State.COMPARING || state == State.RUNNING_COMPILERS;
    }
  }

  /** A worker's lease on a search. */
  record Job(long ticket, long assignmentId, State state, int starts) {}

  /** Source code of a submission that was left out. */
  record Omission(long submissionId, String note) {}

  private final JdbcClient db;
  private final BackgroundQueue queue;

  Searches(JdbcClient db, BackgroundQueue queue) {
    this.db = db;
    this.queue = queue;
  }

  /** Starts from the beginning, in place of any search that is running. */
  @Transactional
  void start(Coursework work) {
    long ticket =
        db.sql(
                """
                insert into similar_search (assignment_id) values (?) on conflict (assignment_id) do update
                set ticket = excluded.ticket, state = default, starts = default, progress = default
                returning ticket
                """)
            .param(work.id())
            .query(Long.class)
            .single();
    queue.add(TASK, ticket, BackgroundQueue.Urgency.ORDINARY);
  }

  Optional<Search> of(Coursework work) {
    return db.sql(
            "select state, progress, compared_at, submissions, distribution from similar_search where assignment_id = ?")
        .param(work.id())
        .query(
            (row, unused) ->
                new Search(
                    State.valueOf(row.getString("state")),
                    row.getString("progress"),
                    Sql.instant(row, "compared_at"),
                    row.getInt("submissions"),
                    new Distribution(List.of((Integer[]) row.getArray("distribution").getArray()))))
        .optional();
  }

  /** Empty if it has ended, or has been started again. */
  Optional<Job> take(long ticket) {
    return db.sql(
            """
            update similar_search set starts = starts + 1
            where ticket = ? and state in ('COMPARING', 'RUNNING_COMPILERS')
            returning ticket, assignment_id, state, starts
            """)
        .param(ticket)
        .query(Job.class)
        .optional();
  }

  /** Returns whether the job still has the search. */
  boolean report(Job job, State state, String progress) {
    return db.sql("update similar_search set state = ?, progress = ?, starts = 0 where ticket = ?")
            .params(state.name(), Sql.storable(progress), job.ticket())
            .update()
        == 1;
  }

  @Transactional
  void store(Job job, Comparer.Findings found, State next) {
    if (!report(job, next, "")) {
      return;
    }
    long id = job.assignmentId();
    db.sql(
            "update similar_search set compared_at = now(), submissions = ?, distribution = ?, ignored = ? where assignment_id = ?")
        .params(
            found.submissions(),
            found.distribution().pairs().toArray(Integer[]::new),
            found.ignored().bytes(),
            id)
        .update();
    db.sql("delete from similar_pair where assignment_id = ?").param(id).update();
    db.sql("delete from similar_omission where assignment_id = ?").param(id).update();
    for (Pair pair : found.pairs()) {
      db.sql("insert into similar_pair values (?, ?, ?, ?, ?, ?) on conflict do nothing")
          .params(id, pair.firstId(), pair.other())
          .param(pair.secondId())
          .param(pair.sourceId())
          .param(JsonMapper.shared().writeValueAsString(pair.evidence()))
          .update();
    }
    found
        .omissions()
        .forEach(
            (submission, notes) ->
                db.sql("insert into similar_omission select ?, ?, unnest(?::text[])")
                    .params(id, submission, Sql.storable(notes))
                    .update());
  }

  List<Pair> pairs(Coursework work) {
    return db
        .sql("select * from similar_pair where assignment_id = ?")
        .param(work.id())
        .query(
            (row, unused) ->
                new Pair(
                    row.getLong("first_id"),
                    row.getString("other"),
                    row.getObject("second_id", Long.class),
                    row.getObject("source_id", Long.class),
                    JsonMapper.shared().readValue(row.getString("evidence"), Evidence.class)))
        .list()
        .stream()
        .sorted(Pair.STRONGEST_FIRST)
        .toList();
  }

  List<Omission> omissions(Coursework work) {
    return db.sql(
            "select submission_id, note from similar_omission where assignment_id = ? order by 1, 2")
        .param(work.id())
        .query(Omission.class)
        .list();
  }

  /** Call only if there are findings. */
  Ignored ignored(Coursework work) {
    return db.sql("select ignored from similar_search where assignment_id = ?")
        .param(work.id())
        .query((row, unused) -> Ignored.read(row.getBytes(1)))
        .single();
  }
}
