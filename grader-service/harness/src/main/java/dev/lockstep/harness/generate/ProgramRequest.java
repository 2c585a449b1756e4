package dev.lockstep.harness.generate;

import dev.lockstep.harness.feature.Stage;
import dev.lockstep.harness.feature.Structure;
import dev.lockstep.harness.feature.Vocabulary;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Target;

/** The language of a program that is wanted, and the phase that it is to test. */
public record ProgramRequest(LanguageGenerators language, Phase phase) {
  public Vocabulary vocabulary() {
    return Vocabulary.of(language, phase);
  }

  public Structure structure() {
    return new Structure(language, phase);
  }

  Stage stage() {
    return Stage.of(phase);
  }

  /** Whether the program may reach the JVM, whose verifier refuses some that others can run. */
  boolean mustVerify() {
    return !phase.runsTheProgram() || phase.target() == Target.JVM;
  }
}
