package dev.lockstep.server.similar;

import dev.lockstep.harness.similar.Traits;
import java.util.List;

/**
 * Why two compilers look alike. Each measure is from 0 to 1. It is stored as JSON, so the
 * components keep their names.
 *
 * @param programs those for which both emit the same code
 */
record Evidence(
    double source,
    double emitted,
    double bugs,
    List<Traits.Shared> programs,
    List<Traits.Shared> sharedBugs) {
  /** Honest compilers share code templates more easily than source, and bugs more easily still. */
  private static final double EMITTED_WEIGHT = 0.7;

  private static final double BUG_WEIGHT = 0.4;

  static Evidence ofSource(double source) {
    return new Evidence(source, 0, 0, List.of(), List.of());
  }

  /** Any one measure can raise it, and none lowers it. */
  static double combine(double source, double emitted, double bugs) {
    return 1 - (1 - source) * (1 - EMITTED_WEIGHT * emitted) * (1 - BUG_WEIGHT * bugs);
  }

  double overall() {
    return combine(source, emitted, bugs);
  }
}
