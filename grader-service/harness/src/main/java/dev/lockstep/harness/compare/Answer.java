package dev.lockstep.harness.compare;

/** What a compiler printed, and which of the three proper endings it came to. */
public record Answer(Status status, String out, String err) {
  /** Exit status 0, 1 and 3. */
  public enum Status {
    DONE,
    REJECTED,
    FAULTED
  }
}
