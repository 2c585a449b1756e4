package dev.lockstep.server.queue;

import dev.lockstep.harness.report.Outcome;
import java.util.Locale;

/** How far a run has come. */
public enum Status {
  QUEUED,
  RUNNING,
  GRADED,
  BUILD_FAILED,
  REFUSED,
  GRADER_FAILED;

  static Status of(Outcome outcome) {
    return valueOf(outcome.status().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Whether a result is on its way. */
  public boolean isPending() {
    return this == QUEUED || this == RUNNING;
  }
}
