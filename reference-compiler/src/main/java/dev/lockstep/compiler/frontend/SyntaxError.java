package dev.lockstep.compiler.frontend;

/** Stops a parser at the first token that it cannot take. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int position;

  SyntaxError(int position) {
    super(null, null, false, false);
    this.position = position;
  }
}
