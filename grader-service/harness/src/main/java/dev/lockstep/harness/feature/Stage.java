package dev.lockstep.harness.feature;

import dev.lockstep.harness.phase.Phase;
import java.util.Locale;

/** How far a phase takes a program. The ladder's files use these names, in lower case. */
public enum Stage {
  TOKENS,
  AST,
  SYMBOLS,
  CHECK,
  RUN;

  /** A phase that takes no programs counts as one that checks them. */
  public static Stage of(Phase phase) {
    return switch (phase.focus()) {
      case CHARACTERS -> TOKENS;
      case TREE -> AST;
      case DECLARATIONS -> SYMBOLS;
      default -> phase.runsTheProgram() ? RUN : CHECK;
    };
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
