package dev.lockstep.server.background;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.run.StaffCommandException;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

/** A kind of background work. Every bean of this type is run by the workers. */
public interface BackgroundJob {
  /** How long one attempt should go on before it lets other jobs have a turn. */
  Duration TURN = Duration.ofSeconds(20);

  /** Names the job in the queue. */
  TaskDescriptor<Void> task();

  /**
   * Does some of the work that a ticket names. It must be safe to repeat.
   *
   * @param mayGoOn waits while scoring needs the threads. Once it is false the worker is stopping,
   *     and a signal may have hit the sandbox, so nothing more may be stored
   * @return when to go on, if the work has not ended
   */
  Optional<Duration> attempt(long ticket, Sandbox sandbox, BooleanSupplier mayGoOn);

  /**
   * Throws a failure again if sandboxes fail for everyone. If they do not, one submission caused
   * it, and that must not delay the class.
   */
  static void rethrowIfGeneral(
      SandboxException failure, Assignment assignment, Sandbox sandbox, BooleanSupplier mayGoOn)
      throws SandboxException {
    if (failure instanceof StaffCommandException || !mayGoOn.getAsBoolean()) {
      throw failure;
    }
    sandbox.open(assignment.tools(), assignment.limits().buildMemoryMb()).close();
    LoggerFactory.getLogger(BackgroundJob.class)
        .warn("One compiler is skipped: {}", failure.getMessage());
  }
}
