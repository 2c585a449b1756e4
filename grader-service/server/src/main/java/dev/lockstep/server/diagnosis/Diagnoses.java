package dev.lockstep.server.diagnosis;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.diagnose.History;
import dev.lockstep.harness.report.Diagnosis;
import dev.lockstep.harness.report.FoundBug;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Witness;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.database.StoredJson;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.queue.GradingQueue;
import dev.lockstep.server.queue.Tickets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * The life of each diagnosis, and its findings. They are stored as the JSON of the harness's
 * records.
 */
@Repository
public class Diagnoses {
  /** The task whose instances are run ids. */
  public static final TaskDescriptor<Void> TASK = TaskDescriptor.of("diagnose");

  public static final String TABLE = "diagnosis_tasks";
  private static final int VISIBLE_FAILURES = 50;
  private static final int ONLY_A_HUNT = 30;
  private static final int REGRADE = 10;
  private static final int MOST_WITNESSES = 40;

  /**
   * The other submissions, as {@code other}, that share a student and an assignment with a run's.
   */
  private static final String OF_SAME_STUDENT =
      """
      from run r join submission s on s.id = r.submission_id
      join submission_member me on me.submission_id = s.id
      join submission_member too on too.account_id = me.account_id
      join submission other on other.id = too.submission_id and other.assignment_id = s.assignment_id
      """;

  /** How far a diagnosis has come. A run that needs none is done. */
  public enum State {
    QUEUED,
    RUNNING,
    DONE
  }

  /** A diagnosis in its current state. Its findings are null until there are some. */
  public record Current(State state, @Nullable Diagnosis findings) {}

  /** A worker's lease on a diagnosis. */
  public record Job(long runId, long versionId, String files, int starts) {}

  private final JdbcClient db;
  private final Tickets tickets;

  private final Courseworks courseworks;
  private final Gradebook gradebook;

  Diagnoses(JdbcClient db, DataSource source, Courseworks courseworks, Gradebook gradebook) {
    this.courseworks = courseworks;
    this.gradebook = gradebook;
    this.db = db;
    this.tickets = new Tickets(source, TABLE);
  }

  /**
   * Call in the transaction that stores the run's score. A student with failures to explain goes
   * before one whose visible cases all pass.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public void add(long runId, boolean regrade, Outcome.Graded scored) {
    boolean hasFailures =
        scored.visibleGroups().stream()
            .flatMap(group -> group.cases().stream())
            .anyMatch(result -> !result.passed());
    db.sql("insert into diagnosis (run_id) values (?)").param(runId).update();
    tickets.add(
        TASK, List.of(runId), regrade ? REGRADE : hasFailures ? VISIBLE_FAILURES : ONLY_A_HUNT);
    db.sql("notify " + GradingQueue.CHANNEL).update();
  }

  public Current of(long runId) {
    return db.sql("select state, findings from diagnosis where run_id = ?")
        .param(runId)
        .query((row, unused) -> new Current(State.valueOf(row.getString(1)), read(row.getBytes(2))))
        .optional()
        .orElse(new Current(State.DONE, null));
  }

  /** Empty if it is done. */
  public Optional<Job> start(long runId) {
    return db.sql(
            """
            update diagnosis d set state = 'RUNNING', starts = d.starts + 1
            from run r join submission s on s.id = r.submission_id
            where d.run_id = ? and r.id = d.run_id and d.state <> 'DONE'
            returning d.run_id, r.version_id, s.files, d.starts
            """)
        .param(runId)
        .query(Job.class)
        .optional();
  }

  /** Whether the same student has handed in again. */
  public boolean isSuperseded(Job job) {
    return db.sql(
            "select exists (select " + OF_SAME_STUDENT + "where r.id = ? and other.id > s.id)")
        .param(job.runId())
        .query(Boolean.class)
        .single();
  }

  public boolean hadBugsBefore(long runId) {
    return lastBefore(runId).filter(last -> !last.bugs().isEmpty()).isPresent();
  }

  /** The last whole diagnosis, of a result that everyone who sees this run may see too. */
  private Optional<Diagnosis> lastBefore(long runId) {
    record Earlier(long id, long runId, long assignmentId) {}
    List<Earlier> earlier =
        db.sql(
                "select distinct other.id, other.run_id, other.assignment_id "
                    + OF_SAME_STUDENT
                    + "join diagnosis d on d.run_id = other.run_id where r.id = ? and other.id < s.id"
                    + " and d.state = 'DONE' and not d.cut_short and d.findings is not null"
                    + " order by other.id desc")
            .param(runId)
            .query(Earlier.class)
            .list();
    if (earlier.isEmpty()) {
      return Optional.empty();
    }
    List<Long> members =
        db.sql(
                "select account_id from submission_member join run using (submission_id) where run.id = ?")
            .param(runId)
            .query((row, unused) -> row.getLong(1))
            .list();
    Collection<Grade> grades =
        gradebook.asStudentsSee(courseworks.get(earlier.get(0).assignmentId()), members).values();
    return earlier.stream()
        .filter(each -> grades.stream().allMatch(grade -> shows(grade, each.id())))
        .findFirst()
        .map(each -> of(each.runId()).findings());
  }

  private static boolean shows(Grade grade, long submissionId) {
    return grade.history().stream()
        .anyMatch(each -> each.submissionId() == submissionId && !each.withheld());
  }

  /** A classmate's witness is offered only for the same version, in which its test was visible. */
  public History historyOf(Job job) {
    List<Witness> witnesses =
        db.sql(
                """
                select (array_agg(c.witness order by length(c.input), c.run_id))[1]
                from run_cause c join run r on r.id = c.run_id
                where r.version_id = ? and r.id <> ? and c.witness is not null
                group by c.cause order by count(*) desc, c.cause limit ?
                """)
            .params(job.versionId(), job.runId(), MOST_WITNESSES)
            .query((row, unused) -> StoredJson.read(row.getBytes(1), Witness.class))
            .list();
    return new History(lastBefore(job.runId()).orElse(null), witnesses);
  }

  /** Replaces the findings, unless another worker has taken the diagnosis over. */
  @Transactional
  public void store(Job job, Diagnosis findings) {
    int held =
        db.sql("update diagnosis set findings = ? where run_id = ? and starts = ?")
            .params(StoredJson.write(findings), job.runId(), job.starts())
            .update();
    if (held == 1) {
      db.sql("delete from run_cause where run_id = ?").param(job.runId()).update();
      for (FoundBug bug : findings.bugs()) {
        db.sql(
                "insert into run_cause (run_id, cause, input, message, title, witness) values (?, ?, ?, ?, ?, ?)")
            .params(
                job.runId(),
                Sql.storable(bug.key()),
                Sql.storable(bug.shrunk().evidence().input()),
                Sql.storable(bug.phase() + ": " + bug.shrunk().message()),
                Sql.storable(bug.title()))
            .param(bug.finished() ? StoredJson.write(bug.witness()) : null)
            .update();
      }
    }
  }

  public void end(Job job, State state, boolean cutShort) {
    db.sql("update diagnosis set state = ?, cut_short = ? where run_id = ? and starts = ?")
        .params(state.name(), cutShort, job.runId(), job.starts())
        .update();
  }

  /** Gives back what a stopping worker holds. */
  @Transactional
  public void release(String worker) {
    tickets.endLeases(worker);
  }

  private static @Nullable Diagnosis read(byte @Nullable [] findings) {
    return findings == null ? null : StoredJson.read(findings, Diagnosis.class);
  }
}
