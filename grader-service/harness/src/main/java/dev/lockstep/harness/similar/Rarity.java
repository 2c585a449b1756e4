package dev.lockstep.harness.similar;

/** How much it means that two submissions share something, given how many others have it too. */
final class Rarity {
  /** With fewer submissions than this, nothing can be called usual. */
  static final int SMALLEST_CLASS = 4;

  /** This many may be a group of copies, even where they are most of a small class. */
  private static final int LARGEST_RING = 8;

  /** Above zero, so that a group whose members have no other code is still found. */
  private static final double LEAST = 0.01;

  private Rarity() {}

  /** From 1, if no third submission has it, to 0, if most have. */
  static double weight(int holders, int submissions) {
    if (submissions < SMALLEST_CLASS || holders <= 2) {
      return 1;
    }
    if (holders > Math.max(LARGEST_RING, submissions / 2)) {
      return 0;
    }
    double surprise = Math.log((double) submissions / holders) / Math.log(submissions / 2.0);
    return Math.max(LEAST, surprise * surprise);
  }
}
