package dev.lockstep.server.queue;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/** What the queues that are built on db-scheduler share. */
public final class Scheduling {
  private Scheduling() {}

  /** A client that adds tasks to a table in the caller's transaction. */
  public static SchedulerClient client(DataSource pool, String table) {
    return SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(pool))
        .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
        .tableName(table)
        .enablePriority()
        .build();
  }

  /** A task that has run does so again after a pause if there is one, and is removed if not. */
  public static CompletionHandler<Void> againAfter(Optional<Duration> pause) {
    if (pause.isEmpty()) {
      return new CompletionHandler.OnCompleteRemove<>();
    }
    return (done, task) -> task.reschedule(done, Instant.now().plus(pause.get()));
  }
}
