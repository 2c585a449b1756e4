package dev.lockstep.compiler.jvm;

/** The program exceeds a limit of the class-file format. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge(String limit) {
    super(limit, null, false, false);
  }
}
