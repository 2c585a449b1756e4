package dev.lockstep.compiler.cli;

/** How a call of {@code refc} ended. */
public enum ExitStatus {
  DONE(0),
  REJECTED(1),
  WRONG_CALL(2),
  FAULTED(3),

  /** A bug of ours, which must not look like a rejection. */
  INTERNAL_ERROR(70);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
