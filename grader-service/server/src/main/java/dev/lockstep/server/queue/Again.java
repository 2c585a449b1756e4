package dev.lockstep.server.queue;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** What becomes of a db-scheduler task that has run. */
public final class Again {
  private Again() {}

  /** It runs again after a pause if there is one, and is removed if not. */
  public static CompletionHandler<Void> after(Optional<Duration> pause) {
    if (pause.isEmpty()) {
      return new CompletionHandler.OnCompleteRemove<>();
    }
    return (done, task) -> task.reschedule(done, Instant.now().plus(pause.get()));
  }
}
