package dev.lockstep.compiler.interpret;

/** What a name means in a function that does not declare it. */
public enum Scoping {
  /** The global of that name. */
  STATIC,

  /** The newest variable of that name among the calls in progress, or else the global. */
  DYNAMIC
}
