package dev.lockstep.server.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

/** What the queues that are built on db-scheduler share. */
public final class Scheduling {
  private Scheduling() {}

  /**
   * A scheduler that orders tasks by priority, and leases a task only when a thread is free to
   * start it.
   */
  public static SchedulerBuilder scheduler(
      DataSource pool, String table, int threads, List<Task<?>> tasks) {
    return Scheduler.create(pool, tasks)
        .tableName(table)
        .jdbcCustomization(postgres())
        .enablePriority()
        .threads(threads)
        // Asks for more as soon as one thread is free, and for no more than are free.
        .pollUsingLockAndFetch(0.999, 1)
        .shutdownMaxWait(Duration.ofSeconds(2));
  }

  /**
   * Leases by a SELECT with a LIMIT, and then an UPDATE for each key. The library's default is one
   * UPDATE with the SELECT inside it. If the statistics say that the table is nearly empty,
   * PostgreSQL runs that SELECT again for every row, and so leases them all.
   */
  static JdbcCustomization postgres() {
    boolean selectThenUpdate = true;
    return new PostgreSqlJdbcCustomization(selectThenUpdate, false);
  }

  /** A task that has run does so again after a pause if there is one, and is removed if not. */
  public static CompletionHandler<Void> againAfter(Optional<Duration> pause) {
    if (pause.isEmpty()) {
      return new CompletionHandler.OnCompleteRemove<>();
    }
    return (done, task) -> task.reschedule(done, Instant.now().plus(pause.get()));
  }
}
