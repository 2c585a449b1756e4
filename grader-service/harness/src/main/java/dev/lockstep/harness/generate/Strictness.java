package dev.lockstep.harness.generate;

/** How far a program may go. At every strictness its behaviour is defined. */
enum Strictness {
  /** Fair, never faults, and means the same in C. */
  PORTABLE,

  /** Any compiler written from the book agrees on it. */
  FAIR,

  /** May overflow and depend on the order of evaluation. It is for testing the reference. */
  WILD
}
