package dev.lockstep.harness.compare;

/**
 * What a compiler or its program printed, and which of the three proper endings it had.
 *
 * @param exit the exit status, where a signal counts as 128 plus its number
 * @param segfaulted whether it is known that a segmentation fault, and no return, gave that status
 */
public record Answer(Status status, String out, String err, int exit, boolean segfaulted) {
  /** In a built-in phase these are exit status 0, 1 and 3. */
  public enum Status {
    DONE,
    REJECTED,
    FAULTED
  }

  /** The exit status of an answer for which none is specified. */
  public static final int ANY_EXIT = -1;

  public Answer(Status status, String out, String err, int exit) {
    this(status, out, err, exit, false);
  }

  public Answer(Status status, String out, String err) {
    this(status, out, err, status == Status.DONE ? 0 : ANY_EXIT);
  }

  /** A result, with nothing on standard error. */
  public static Answer done(String out) {
    return new Answer(Status.DONE, out, "");
  }
}
