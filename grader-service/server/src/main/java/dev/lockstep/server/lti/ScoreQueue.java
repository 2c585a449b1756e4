package dev.lockstep.server.lti;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.forge.RateLimit;
import dev.lockstep.server.queue.Scheduling;
import dev.lockstep.server.queue.Tickets;
import dev.lockstep.server.settings.ServiceSettings;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The queue of assignments whose scores may have changed. No grade is stored, and a deadline, an
 * extension or a release can change one, so each is looked at in turn. An assignment has one ticket
 * at most, so its scores leave in order however many web processes there are.
 */
@Configuration(proxyBeanMethods = false)
class ScoreQueue {
  private static final String TABLE = "lti_tasks";
  private static final TaskDescriptor<Void> SEND = TaskDescriptor.of("send-scores");
  private static final int THREADS = 2;
  private static final int PRIORITY = 50;

  private final Tickets tickets;

  ScoreQueue(DataSource pool) {
    this.tickets = new Tickets(pool, TABLE);
  }

  /** Ends any wait of an assignment's scores, in the caller's transaction. */
  void hurry(Coursework work) {
    tickets.hurry(SEND, List.of(work.id()));
    tickets.addIfAbsent(SEND, work.id(), PRIORITY);
  }

  @Bean(initMethod = "start", destroyMethod = "stop")
  @ConditionalOnWebApplication
  Scheduler scoreScheduler(
      DataSource pool,
      LineItems lineItems,
      Courseworks courseworks,
      ScoreSender sender,
      ServiceSettings settings) {
    Duration poll = settings.ltiPoll();
    Task<Void> send =
        Tasks.custom(SEND)
            .onDeadExecutionRevive()
            .onFailure(new FailureHandler.OnFailureRetryLater<>(RateLimit.USUAL))
            .execute(
                (ticket, context) -> {
                  long id = Long.parseLong(ticket.getId());
                  // The assignment may have been deleted while its ticket waited.
                  return Scheduling.againAfter(
                      lineItems.sending().contains(id)
                          ? sender.send(courseworks.get(id))
                          : Optional.empty());
                });
    return Scheduling.scheduler(pool, TABLE, THREADS, List.of(send))
        .startTasks(
            Tasks.recurring("plan-scores", FixedDelay.of(poll))
                .execute(
                    (task, context) ->
                        lineItems.sending().forEach(id -> tickets.addIfAbsent(SEND, id, PRIORITY))))
        .pollingInterval(Collections.min(List.of(poll, Duration.ofSeconds(1))))
        .heartbeatInterval(Duration.ofSeconds(10))
        .build();
  }
}
