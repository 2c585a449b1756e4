package dev.lockstep.supervisor.wire;

/**
 * What one command may use, all its processes together.
 *
 * @param outputBytes for standard output and for standard error, each
 */
public record Budget(int cpuMillis, int wallMillis, int memoryMb, int outputBytes) {
  /** How many times the wall-clock limit a command may take while it is still making progress. */
  public static final int MAX_STRETCH = 10;

  /** Processes and threads. The sandbox's own hard limit is higher, so that we see this one. */
  public static final int MAX_TASKS = 128;

  public static final int HARD_MAX_TASKS = 256;

  /** For each writable folder. */
  public static final int MAX_DISK_MB = 256;

  public static final int MAX_DISK_FILES = 20_000;
}
