package dev.lockstep.compiler.run;

/** Carries a fault from where it happens to the machine's main loop, which knows the line. */
public final class Trap extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Fault.Kind kind;
  private final String reason;

  public Trap(Fault.Kind kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }

  public static Trap divisionByZero() {
    return new Trap(Fault.Kind.DIVISION_BY_ZERO, "division by zero");
  }

  public static Trap negativeSubscript(int subscript) {
    return new Trap(Fault.Kind.NEGATIVE_SUBSCRIPT, "negative subscript " + subscript);
  }

  public static Trap nullReference() {
    return new Trap(Fault.Kind.NULL_REFERENCE, "null reference");
  }

  public static Trap outOfSteps(Limits limits) {
    return new Trap(Fault.Kind.STEP_LIMIT, "still running after " + limits.steps() + " steps");
  }

  public static Trap outOfMemory(Limits limits) {
    return new Trap(
        Fault.Kind.MEMORY_LIMIT,
        "out of memory: the variables and active calls need more than "
            + limits.memoryWords()
            + " words");
  }

  public Fault at(int line) {
    return new Fault(kind, reason, line);
  }
}
