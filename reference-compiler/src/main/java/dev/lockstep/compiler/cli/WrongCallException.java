package dev.lockstep.compiler.cli;

/** The command line makes no sense. The message is one line, for the user. */
final class WrongCallException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongCallException(String message) {
    super(message, null, false, false);
  }
}
