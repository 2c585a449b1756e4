package dev.lockstep.harness.pipeline;

import java.util.Set;

/**
 * The exit statuses by which a step rejects a test.
 *
 * @param anyFailure whether every status counts but 0 and those by which a shell reports trouble
 */
public record Rejects(Set<Integer> statuses, boolean anyFailure) {
  public static final Rejects NEVER = new Rejects(Set.of(), false);
  public static final int SIGNAL_BASE = 128;
  public static final int SEGMENTATION_FAULT = 11;
  public static final int NOT_EXECUTABLE = 126;
  public static final int NOT_FOUND = 127;
  private static final int LAST_SIGNAL = 64;

  /** ILL, TRAP, ABRT, BUS, FPE, KILL, SEGV and SYS. */
  private static final Set<Integer> CRASH_SIGNALS = Set.of(4, 5, 6, 7, 8, 9, 11, 31);

  public boolean includes(int status) {
    return !isSignal(status)
        && (statuses.contains(status)
            || (anyFailure && status != 0 && status != NOT_EXECUTABLE && status != NOT_FOUND));
  }

  /** Whether a shell reports a crash with this status. */
  public static boolean isCrash(int status) {
    return CRASH_SIGNALS.contains(status - SIGNAL_BASE);
  }

  /** Whether a shell reports a signal with this status. */
  public static boolean isSignal(int status) {
    return status > SIGNAL_BASE && status <= SIGNAL_BASE + LAST_SIGNAL;
  }
}
