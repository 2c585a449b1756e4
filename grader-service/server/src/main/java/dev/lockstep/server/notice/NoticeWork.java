package dev.lockstep.server.notice;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.lockstep.server.queue.Scheduling;
import dev.lockstep.server.settings.ServiceSettings;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Looks for news and sends mail, in one web process at a time, apart from all grading. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class NoticeWork {
  private static final int THREADS = 2;

  @Bean(initMethod = "start", destroyMethod = "stop")
  Scheduler noticeScheduler(
      DataSource pool,
      NewsChecker newsChecker,
      OutboxSender outboxSender,
      ServiceSettings settings) {
    return Scheduling.scheduler(pool, "notice_tasks", THREADS, List.of())
        .startTasks(
            Tasks.recurring("look", FixedDelay.of(settings.newsPoll()))
                .execute((task, context) -> newsChecker.look()),
            Tasks.recurring("send-mail", FixedDelay.of(settings.mailPoll()))
                .execute((task, context) -> outboxSender.sendWhatIsDue()))
        .pollingInterval(settings.mailPoll())
        .heartbeatInterval(Duration.ofSeconds(10))
        .build();
  }
}
