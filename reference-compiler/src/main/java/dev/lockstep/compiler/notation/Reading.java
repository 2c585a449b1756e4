package dev.lockstep.compiler.notation;

/** How to read a grammar that is typed as a textbook prints it, such as {@code E -> E+T}. */
public enum Reading {
  /** Every word between blanks is one symbol, as it is for a student's program. */
  STRICT,
  /** A slip that has one sensible reading gets that reading. Every slip gets a warning. */
  AS_MEANT
}
