package dev.lockstep.harness.assignment;

import java.util.List;

/** What is wrong with an assignment, a problem a line, each as {@code FILE:LINE: message}. */
public final class InvalidAssignmentException extends Exception {
  private static final long serialVersionUID = 1;

  public InvalidAssignmentException(List<String> problems) {
    super(String.join("\n", problems));
  }

  InvalidAssignmentException(String file, int line, String message) {
    super(problem(file, line, message));
  }

  /** A fault of the whole file, given as line 0, is put on its first line. */
  public static String problem(String file, int line, String message) {
    return file + ":" + Math.max(1, line) + ": " + message;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
