package dev.lockstep.compiler.lr;

import java.util.Arrays;
import java.util.Optional;

/** The ways to make an LR table, from the weakest to the strongest. */
public enum LrMethod {
  LR0("lr0", "LR(0)"),
  SLR("slr", "SLR(1)"),
  LALR("lalr", "LALR(1)"),
  LR1("lr1", "LR(1)");

  private final String phase;
  private final String title;

  LrMethod(String phase, String title) {
    this.phase = phase;
    this.title = title;
  }

  public static Optional<LrMethod> ofPhase(String phase) {
    return Arrays.stream(values()).filter(method -> method.phase.equals(phase)).findFirst();
  }

  /** Its name on the command line. */
  public String phase() {
    return phase;
  }

  /** Its name in a textbook. */
  public String title() {
    return title;
  }
}
