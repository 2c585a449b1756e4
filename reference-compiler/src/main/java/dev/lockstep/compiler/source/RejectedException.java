package dev.lockstep.compiler.source;

/** Carries a diagnostic out of a reader that stops at its first error. */
public final class RejectedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public RejectedException(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public static RejectedException syntax(int offset, int length, String message) {
    return new RejectedException(Diagnostic.error(Diagnostic.Kind.SYNTAX, offset, length, message));
  }

  public static RejectedException semantic(int offset, int length, String message) {
    return new RejectedException(
        Diagnostic.error(Diagnostic.Kind.SEMANTIC, offset, length, message));
  }

  /** The input as a whole asks for more than a stated limit, so the caret goes to its start. */
  public static RejectedException tooLarge(String message) {
    return semantic(0, 0, message);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
