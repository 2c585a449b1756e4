package dev.lockstep.harness.run;

import dev.lockstep.harness.compare.Judgement;

/**
 * The result of running emitted code. A line is one of that code, or 0 if no single line is wrong.
 */
public sealed interface ProgramRun {
  /** It ran to its end. */
  record Halted(String output, long steps) implements ProgramRun {}

  /** It stopped on a run-time error, which is right where the reference's program does too. */
  record Faulted(String output, long steps, String fault, int line) implements ProgramRun {}

  /**
   * It did not load, assemble or verify, or it exceeded a limit: a failure whatever was expected.
   */
  record Failed(Judgement judgement) implements ProgramRun {}
}
