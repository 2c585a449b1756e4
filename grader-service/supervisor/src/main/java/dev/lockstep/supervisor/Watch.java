package dev.lockstep.supervisor;

import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.Ending;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Samples what some processes use, and says when they have exceeded a limit. */
final class Watch {
  static final int SAMPLE_MILLIS = 10;

  /** A sample costs about a millisecond, so they are rarer while the limits are far away. */
  private static final int CALM_SAMPLE_MILLIS = 40;

  /** A longer gap between samples means that the machine stalled, and is not charged. */
  private static final int LONGEST_GAP_MILLIS = 80;

  /** A process that got the processor this recently is delayed by load, and is not asleep. */
  private static final int PROGRESS_MILLIS = 700;

  private final Budget budget;
  private final Supplier<List<Integer>> processes;
  private final BooleanSupplier diskIsFull;
  private long lastSampleNanos = System.nanoTime();
  private boolean isCalm = true;
  private int wallMillis;
  private int progressedAtMillis;
  private long cpuMillis;

  Watch(Budget budget, Supplier<List<Integer>> processes, BooleanSupplier diskIsFull) {
    this.diskIsFull = diskIsFull;
    this.budget = budget;
    this.processes = processes;
  }

  /**
   * The limit that was exceeded, if any.
   *
   * @param otherCpuMillis what to add to the processor time that /proc shows
   */
  @Nullable Ending check(long otherCpuMillis) {
    long now = System.nanoTime();
    long gapMillis = (now - lastSampleNanos) / 1_000_000;
    if (gapMillis < (isCalm ? CALM_SAMPLE_MILLIS : SAMPLE_MILLIS)) {
      return null;
    }
    lastSampleNanos = now;
    wallMillis += (int) Math.min(gapMillis, LONGEST_GAP_MILLIS);
    List<Integer> pids = processes.get();
    Processes.Usage usage = Processes.usage(pids);
    long used = Math.max(0, usage.cpuMillis() + otherCpuMillis);
    if (used / SAMPLE_MILLIS > cpuMillis / SAMPLE_MILLIS) {
      progressedAtMillis = wallMillis;
    }
    cpuMillis = used;
    long limitKb = budget.memoryMb() * 1024L;
    long residentKb = Processes.residentKb(pids);
    isCalm = residentKb < limitKb / 4 && usage.tasks() < Budget.MAX_TASKS / 4;
    if (usage.tasks() > Budget.MAX_TASKS) {
      return Ending.TASK_LIMIT;
    } else if (residentKb > limitKb && Processes.shareKb(pids) > limitKb) {
      return Ending.MEMORY_LIMIT;
    } else if (diskIsFull.getAsBoolean()) {
      return Ending.DISK_LIMIT;
    } else if (cpuMillis > budget.cpuMillis()) {
      return Ending.CPU_LIMIT;
    }
    boolean progressing = wallMillis - progressedAtMillis < PROGRESS_MILLIS;
    long allowed = (long) budget.wallMillis() * (progressing ? Budget.MAX_STRETCH : 1);
    return wallMillis > allowed ? Ending.WALL_LIMIT : null;
  }

  int wallMillis() {
    long sinceSample = (System.nanoTime() - lastSampleNanos) / 1_000_000;
    return wallMillis + (int) Math.min(sinceSample, LONGEST_GAP_MILLIS);
  }

  int cpuMillis() {
    return (int) cpuMillis;
  }
}
