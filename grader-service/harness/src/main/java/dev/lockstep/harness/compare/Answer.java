package dev.lockstep.harness.compare;

/** What a compiler printed, and which of the three proper endings it came to. */
public record Answer(Status status, String out, String err) {
  /** Exit status 0, 1 and 3. */
  public enum Status {
    DONE,
    REJECTED,
    FAULTED
  }

  /** A result, with nothing on standard error. */
  public static Answer done(String out) {
    return new Answer(Status.DONE, out, "");
  }
}
