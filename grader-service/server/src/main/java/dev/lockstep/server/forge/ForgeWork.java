package dev.lockstep.server.forge;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.lockstep.server.queue.Scheduling;
import dev.lockstep.server.settings.ServiceSettings;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Does the {@link ForgeQueue}'s work in each web process, so that workers need no key and no
 * network.
 */
@Component
@ConditionalOnWebApplication
class ForgeWork implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(ForgeWork.class);
  private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(15);
  private static final int THREADS = 3;

  private final Scheduler scheduler;

  private final Links links;
  private final Collector collector;

  private interface Step {
    Optional<Duration> run(long id) throws InterruptedException;
  }

  ForgeWork(
      DataSource pool,
      Deliveries deliveries,
      Links links,
      Collector collector,
      CommitStatuses statuses,
      ForgeQueue queue,
      ServiceSettings settings) {
    Duration poll = settings.forgePoll();
    this.links = links;
    this.collector = collector;
    this.scheduler =
        Scheduling.scheduler(
                pool,
                ForgeQueue.TABLE,
                THREADS,
                List.of(
                    task(ForgeQueue.FETCH, id -> collector.collect(deliveries.get(id))),
                    task(ForgeQueue.STATUS, id -> statuses.update(deliveries.get(id))),
                    task(ForgeQueue.LOOK, this::look)))
            .startTasks(
                Tasks.recurring("plan-looks", FixedDelay.ofSeconds(30))
                    .execute(
                        (task, context) ->
                            links
                                .dueForALook(BETWEEN_LOOKS)
                                .forEach(id -> queue.add(ForgeQueue.LOOK, id))))
            .pollingInterval(poll)
            .heartbeatInterval(Duration.ofSeconds(10))
            .build();
  }

  private Optional<Duration> look(long id) {
    try {
      collector.look(links.get(id));
    } catch (IOException e) {
      LOG.debug("Link {} could not be looked at: {}", id, Fetcher.explain(e));
    }
    return Optional.empty();
  }

  private static Task<Void> task(TaskDescriptor<Void> name, Step step) {
    return Tasks.custom(name)
        .onDeadExecutionRevive()
        .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofMinutes(1)))
        .execute(
            (instance, context) -> {
              try {
                return Scheduling.againAfter(step.run(Long.parseLong(instance.getId())));
              } catch (InterruptedException e) {
                throw new IllegalStateException(
                    "The task " + instance.getTaskAndInstance() + " failed", e);
              }
            });
  }

  @Override
  public void start() {
    scheduler.start();
  }

  @Override
  public void stop() {
    scheduler.stop();
  }

  @Override
  public boolean isRunning() {
    return scheduler.getSchedulerState().isStarted()
        && !scheduler.getSchedulerState().isShuttingDown();
  }
}
