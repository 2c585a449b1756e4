package dev.lockstep.harness.compare;

/** A test that cannot be marked fairly, because it has no right answer or more than one. */
public final class UnfitTestException extends Exception {
  private static final long serialVersionUID = 1;

  private final int line;

  /** The line is the test file's, or 0 where the fault is the whole file's. */
  public UnfitTestException(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }

  public int line() {
    return line;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
