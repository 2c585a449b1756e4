package dev.lockstep.compiler.run;

/** Carries a loader's first error out to its entry point, where it becomes a value. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;
  private final String reason;

  public Refusal(int line, int column, String reason) {
    super(reason, null, false, false);
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  public <T> Loaded<T> asValue() {
    return new Loaded.Refused<>(line, column, reason);
  }
}
