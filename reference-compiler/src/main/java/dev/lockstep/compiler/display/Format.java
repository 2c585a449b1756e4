package dev.lockstep.compiler.display;

/** Who the output is for. */
public enum Format {
  PLAIN,
  TABLE,
  DOT
}
