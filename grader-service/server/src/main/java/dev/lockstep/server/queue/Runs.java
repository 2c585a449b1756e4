package dev.lockstep.server.queue;

import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Score;
import dev.lockstep.server.database.Sql;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The life of a run, from its start to its end. One that has a result never changes. */
@Repository
public class Runs {
  private final JdbcClient db;
  private final GradingQueue queue;
  private final Outcomes outcomes;

  Runs(JdbcClient db, GradingQueue queue, Outcomes outcomes) {
    this.db = db;
    this.queue = queue;
    this.outcomes = outcomes;
  }

  /**
   * A worker's lease on a run.
   *
   * @param starts how often the run has been started, this time included
   * @param faults how often it has ended in our own failure
   */
  public record Job(
      long id,
      long versionId,
      long senderId,
      String files,
      int starts,
      int faults,
      boolean regrade) {}

  /** The run of an id that is known to exist. */
  public Run get(long id) {
    return db.sql("select * from run where id = ?").param(id).query(Run.class).single();
  }

  /** Every run of a submission, newest first. */
  public List<Run> of(long submissionId) {
    return db.sql("select * from run where submission_id = ? order by id desc")
        .param(submissionId)
        .query(Run.class)
        .list();
  }

  /** Marks a run as being graded; empty if it has ended or was cancelled. */
  public Optional<Job> start(long run, String worker) {
    return db.sql(
            """
            update run r
            set status = 'RUNNING', starts = starts + 1, worker = ?, progress = '', started_at = now()
            from submission s
            where r.id = ? and s.id = r.submission_id and status in ('QUEUED', 'RUNNING')
            returning r.id, version_id, sender_id, files, starts, faults,
                      regrade_id is not null as regrade
            """)
        .params(worker, run)
        .query(Job.class)
        .optional();
  }

  /**
   * The latest graded run of the same student's same files against the same version. A regrade has
   * none, since it is asked for in order to run again.
   *
   * @param since a result from before this may have come from another release of Lockstep
   */
  public Optional<Run> repeatedBy(Job job, OffsetDateTime since) {
    if (job.regrade()) {
      return Optional.empty();
    }
    return db.sql(
            """
            select r.* from submission_member m join submission s on s.id = m.submission_id
            join run r on r.id = s.run_id
            where m.account_id = ? and s.files = ? and r.version_id = ? and r.finished_at > ?
              and r.status = 'GRADED'
            order by r.finished_at desc limit 1
            """)
        .params(job.senderId(), job.files(), job.versionId(), since)
        .query(Run.class)
        .optional();
  }

  /** Says how far a job has come. */
  public void report(Job job, String progress) {
    db.sql("update run set progress = ? where id = ? and starts = ? and status = 'RUNNING'")
        .params(Sql.storable(progress), job.id(), job.starts())
        .update();
  }

  /** Gives back what a stopping worker holds, so that no one waits for its leases to run out. */
  @Transactional
  public void release(String worker) {
    db.sql(
            "update run set status = 'QUEUED', starts = starts - 1 where worker = ? and status = 'RUNNING'")
        .param(worker)
        .update();
    queue.endLeases(worker);
  }

  /** Records our own failure, unless another worker has taken the run over. */
  @Transactional
  public void fault(Job job, String reason, boolean giveUp) {
    db.sql(
            """
            update run set status = ?, faults = faults + 1, last_fault = ?
            where id = ? and starts = ? and status = 'RUNNING'
            """)
        .params(giveUp ? "GRADER_FAILED" : "QUEUED", Sql.storable(reason), job.id(), job.starts())
        .update();
    queue.advance(job.senderId());
  }

  /**
   * Stores a result. If two workers came to grade the same run, only the first to finish gets true.
   */
  @Transactional
  public boolean finish(Job job, Outcome outcome) {
    List<GroupResult> groups = Outcomes.groupsOf(outcome);
    Score full = Score.of(groups);
    Score visible = Score.of(groups.stream().filter(group -> !group.hidden()).toList());
    int won =
        db.sql(
                """
                update run
                set status = :status, finished_at = now(), score = :score, max_score = :max,
                    visible_score = :visible, visible_max = :visibleMax, verdicts = :verdicts
                where id = :id and status in ('QUEUED', 'RUNNING')
                """)
            .param("status", Status.of(outcome).name())
            .param("score", full.earned())
            .param("max", full.maximum())
            .param("visible", visible.earned())
            .param("visibleMax", visible.maximum())
            .param("verdicts", Outcomes.letters(groups))
            .param("id", job.id())
            .update();
    if (won == 1) {
      outcomes.store(job, outcome);
      queue.advance(job.senderId());
    }
    return won == 1;
  }
}
