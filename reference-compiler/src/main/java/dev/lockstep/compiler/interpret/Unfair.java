package dev.lockstep.compiler.interpret;

/** A reason not to mark a compiler by a program, though the program is defined. */
public record Unfair(Kind kind, int line, String message) {
  public enum Kind {
    OVERFLOW,
    /** Comparing by subtraction gets this one wrong. */
    FAR_COMPARISON,
    EVALUATION_ORDER,
    /** Textbook Jasmin for it fails the JVM's verifier. This matters to {@code jvm} tests alone. */
    UNVERIFIABLE
  }
}
