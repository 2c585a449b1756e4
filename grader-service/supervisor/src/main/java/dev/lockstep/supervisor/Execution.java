package dev.lockstep.supervisor;

import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One command, from its start until the last of its processes is gone. */
final class Execution {
  private static final int WNOHANG = 1;
  private static final int EVERY_KIND_OF_CHILD = 0x40000000;

  /** A peak counts the pages of programs and libraries, which a sample leaves out. */
  private static final int FILE_PAGES_ALLOWANCE_KB = 48 << 10;

  private static final long FIRST_PAUSE_NANOS = 50_000;
  private static final long LONGEST_PAUSE_NANOS = 5_000_000;

  private final Child child;
  private final Budget budget;
  private final Resident resident;
  private final Watch watch;
  private @Nullable Integer status;
  private long reapedCpuMicros;
  private long peakKb;

  private Execution(Child child, Budget budget, Resident resident) {
    this.child = child;
    this.budget = budget;
    this.resident = resident;
    this.watch = new Watch(budget, () -> Processes.allBut(resident.pid()), Workspace::isFull);
  }

  static CommandResult run(Request request, Resident resident) throws IOException {
    int stdin = Workspace.openAsFile(request.stdin());
    try (Child child = Child.start(request, stdin)) {
      return new Execution(child, request.budget(), resident).finish();
    } catch (Child.NotStarted e) {
      return CommandResult.of(Ending.NOT_STARTED, String.valueOf(e.getMessage()));
    }
  }

  private CommandResult finish() {
    Ending limit = awaitExitOrLimit();
    killTheRest();
    boolean more = true;
    while (more && !child.overflowed()) {
      more = child.pump(0, budget.outputBytes());
    }
    if (limit == null) {
      limit = limitPassedBetweenSamples();
    }
    int raw = status == null ? 0 : status;
    int signal = raw & 0x7F;
    Ending ending = limit != null ? limit : signal == 0 ? Ending.EXITED : Ending.SIGNALLED;
    return new CommandResult(
        ending,
        signal == 0 ? (raw >> 8) & 0xFF : signal,
        (int) Math.max(reapedCpuMicros / 1_000, watch.cpuMillis()),
        watch.wallMillis(),
        child.stdout().bytes(),
        child.stderr().bytes());
  }

  private @Nullable Ending awaitExitOrLimit() {
    long pauseNanos = FIRST_PAUSE_NANOS;
    while (true) {
      if (child.closedItsOutput()) {
        // Pipes close an instant before their process can be reaped.
        LockSupport.parkNanos(pauseNanos);
        pauseNanos = Math.min(2 * pauseNanos, LONGEST_PAUSE_NANOS);
      } else {
        child.pump(Watch.SAMPLE_MILLIS, budget.outputBytes());
      }
      reap(WNOHANG);
      if (status != null) {
        return null;
      }
      Ending limit =
          child.overflowed() ? Ending.OUTPUT_LIMIT : watch.check(reapedCpuMicros / 1_000);
      if (limit != null) {
        return limit;
      }
    }
  }

  private @Nullable Ending limitPassedBetweenSamples() {
    if (child.overflowed()) {
      return Ending.OUTPUT_LIMIT;
    }
    // A new process starts with its parent's peak, so only a peak above ours says anything.
    if (peakKb > budget.memoryMb() * 1024L + FILE_PAGES_ALLOWANCE_KB
        && peakKb > Processes.supervisorPeakKb()) {
      return Ending.MEMORY_LIMIT;
    }
    if (Workspace.isFull()) {
      return Ending.DISK_LIMIT;
    }
    return reapedCpuMicros / 1_000 > budget.cpuMillis() ? Ending.CPU_LIMIT : null;
  }

  /**
   * An orphan stays in /proc until process 1 reaps it, so an empty list proves that none is left.
   * Otherwise only a signal to everyone is sure to beat a fork, and the resident goes too.
   */
  private void killTheRest() {
    if (!Processes.allBut(resident.pid()).isEmpty()) {
      Libc.kill(-1, Libc.SIGKILL);
      reap(0);
    }
  }

  private void reap(int options) {
    int[] exit = new int[1];
    long[] usage = new long[18];
    for (int pid; (pid = Libc.wait4(-1, exit, options | EVERY_KIND_OF_CHILD, usage)) > 0; ) {
      if (pid == resident.pid()) {
        resident.forget();
        continue;
      }
      // struct rusage: user and system time, each in seconds and microseconds, then the peak.
      reapedCpuMicros += (usage[0] + usage[2]) * 1_000_000 + usage[1] + usage[3];
      peakKb = Math.max(peakKb, usage[4]);
      if (pid == child.pid()) {
        status = exit[0];
      }
    }
  }
}
