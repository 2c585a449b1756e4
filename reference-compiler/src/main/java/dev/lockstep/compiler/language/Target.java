package dev.lockstep.compiler.language;

/** The four ways to run a program. All print the same. */
public enum Target {
  TREE,
  IR,
  TM,
  JVM
}
