package dev.lockstep.server.queue;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * The order in which runs are graded: round robin among students. Each student has at most one run
 * in the front line. Their others wait behind everyone's, and when that one ends the next joins the
 * back of the front line. Regrades come last. A free worker takes whatever is first.
 */
@Service
public class GradingQueue {
  /** The task whose instances are run ids. */
  public static final TaskDescriptor<Void> TASK = TaskDescriptor.of("grade");

  /** The table of the tasks that workers lease. */
  public static final String TABLE = "scheduled_tasks";

  /** The PostgreSQL channel that wakes idle workers. */
  public static final String CHANNEL = "lockstep_work";

  private static final int FRONT_LINE = 90;
  private static final int SECOND_LINE = 50;
  private static final int REGRADE = 10;

  private static final String TASKS_OF_SENDER =
      """
      from run r join submission s on s.id = r.submission_id
      join scheduled_tasks t on t.task_name = 'grade' and t.task_instance = r.id::text
      where r.status in ('QUEUED', 'RUNNING') and s.sender_id = ? and t.priority = ?
      """;

  private final JdbcClient db;
  private final Tickets tickets;

  GradingQueue(JdbcClient db, DataSource source) {
    this.db = db;
    this.tickets = new Tickets(source, TABLE);
  }

  /** Queues a submission's first run, and makes it the current run. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void add(long submissionId, long senderId, long versionId) {
    long run =
        db.sql("insert into run (submission_id, version_id) values (?, ?) returning id")
            .params(submissionId, versionId)
            .query(Long.class)
            .single();
    db.sql("update submission set run_id = ? where id = ?").params(run, submissionId).update();
    schedule(List.of(run), lineFor(senderId));
  }

  /** Queues runs that belong to a regrade. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void addRegrades(List<Long> runs) {
    schedule(runs, REGRADE);
  }

  /** Queues again a run that ended in our own failure. */
  @Transactional(propagation = Propagation.MANDATORY)
  void addAgain(long run, long senderId, boolean regrade) {
    int line = regrade ? REGRADE : lineFor(senderId);
    tickets.cancel(TASK, List.of(run));
    // The worker that gave up is about to remove its ticket, and would leave the run with none.
    if (tickets.exists(TASK, run)) {
      throw Refusal.conflict(
          "A worker has not finished with one of these runs yet. Retry in half a minute.");
    }
    schedule(List.of(run), line);
  }

  /** Takes out the runs of a regrade that have no result. A worker that has one drops it. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void removeUnfinished(long regradeId) {
    tickets.cancel(
        TASK,
        db.sql(
                "delete from run where regrade_id = ? and status in ('QUEUED', 'RUNNING') returning id")
            .param(regradeId)
            .query((row, unused) -> row.getLong(1))
            .list());
  }

  /** A waiting run's place, from 1; empty once a worker has it. */
  public Optional<Integer> place(long run) {
    return db.sql(
            """
            select (select count(*) + 1 from scheduled_tasks other
                    where other.task_name = 'grade' and not other.picked
                      and (other.priority > me.priority or other.priority = me.priority
                           and other.execution_time < me.execution_time))
            from scheduled_tasks me where task_name = 'grade' and task_instance = ? and not picked
            """)
        .param(String.valueOf(run))
        .query(Integer.class)
        .optional();
  }

  void endLeases(String worker) {
    tickets.endLeases(worker);
  }

  /** After a student's run has ended, moves their next to the back of the front line. */
  void advance(long senderId) {
    if (lineFor(senderId) == FRONT_LINE) {
      List<Long> next =
          db.sql("select r.id " + TASKS_OF_SENDER + "and not t.picked order by r.id limit 1")
              .params(senderId, SECOND_LINE)
              .query((row, unused) -> row.getLong(1))
              .list();
      // The library cannot change a priority, so the ticket is replaced.
      if (!tickets.cancel(TASK, next).isEmpty()) {
        schedule(next, FRONT_LINE);
      }
    }
  }

  /** The lock lasts for the transaction, so two uploads at once cannot both go to the front. */
  private int lineFor(long senderId) {
    db.sql("select pg_advisory_xact_lock(?)").param(senderId).query().listOfRows();
    boolean inFront =
        db.sql("select exists (select " + TASKS_OF_SENDER + ")")
            .params(senderId, FRONT_LINE)
            .query(Boolean.class)
            .single();
    return inFront ? SECOND_LINE : FRONT_LINE;
  }

  private void schedule(List<Long> runs, int priority) {
    tickets.add(TASK, runs, priority);
    db.sql("notify " + CHANNEL).update();
  }
}
