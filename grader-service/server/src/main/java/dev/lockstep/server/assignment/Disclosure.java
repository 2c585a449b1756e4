package dev.lockstep.server.assignment;

/** How much students are told about hidden tests, from least to most. */
public enum Disclosure {
  NOTHING("Nothing. Students see scores from the visible tests only."),
  PASS_OR_FAIL("Pass or fail for each hidden test, with no name and no points."),
  SCORES("Released: verdicts, points and final grades. The tests stay secret."),
  EVERYTHING("Released in full: also each hidden test's name, input and difference.");

  private final String description;

  Disclosure(String description) {
    this.description = description;
  }

  /** What it means, for instructors. */
  public String description() {
    return description;
  }

  /** Whether students see their full scores. */
  public boolean isReleased() {
    return this == SCORES || this == EVERYTHING;
  }
}
