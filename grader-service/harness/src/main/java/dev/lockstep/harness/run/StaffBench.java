package dev.lockstep.harness.run;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.supervisor.wire.CommandResult;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A sandbox that holds the support folder and none of the student's files. It is opened when first
 * needed, or ahead of time on a thread of its own.
 */
final class StaffBench implements AutoCloseable {
  private final Workbench bench;
  private final FutureTask<CommandResult> build;
  private boolean started;
  private boolean runsJvmCode;

  StaffBench(Sandbox sandbox, Assignment assignment, TimeUsed used) {
    this.bench = new Workbench(sandbox, assignment, assignment.support(), List.of(), used);
    this.build = new FutureTask<>(this::open);
  }

  private CommandResult open() throws SandboxException {
    CommandResult result = bench.build();
    if (result.succeeded() && runsJvmCode) {
      new Jvm(bench).startWarmJvm();
    }
    return result;
  }

  void openAhead(boolean withWarmJvm) {
    if (!started) {
      started = true;
      runsJvmCode = withWarmJvm;
      var thread = new Thread(build, "staff-sandbox");
      thread.setDaemon(true);
      thread.start();
    }
  }

  Workbench get() throws SandboxException {
    openAhead(false);
    try {
      CommandResult result = build.get();
      if (!result.succeeded()) {
        throw new StaffCommandException(
            1,
            "'supportBuild' failed. "
                + Endings.ofBuild(result, bench.limits())
                + "\n"
                + Endings.buildLog(result));
      }
      requireRebuilt();
      return bench;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SandboxException cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SandboxException("Grading was interrupted.");
    }
  }

  /** Call after a command too, since the sandbox is rebuilt only when a command needs it. */
  void requireRebuilt() throws SandboxException {
    if (bench.isBroken()) {
      throw new SandboxException("A sandbox was lost, and 'supportBuild' failed in the new one.");
    }
  }

  /** Waits for the opening to end, or its sandbox would be left running. */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    while (started && !build.isDone()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
      interrupted |= Thread.interrupted();
    }
    bench.close();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
