package dev.lockstep.harness.sandbox;

/** The sandbox is not available. This is our failure and never a student's. */
public class SandboxException extends Exception {
  private static final long serialVersionUID = 1;

  public SandboxException(String message) {
    super(message);
  }

  SandboxException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
