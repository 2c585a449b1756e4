package dev.lockstep.server.queue;

import dev.lockstep.harness.report.Outcome;

/** How far a run has come. */
public enum Status {
  QUEUED,
  RUNNING,
  GRADED,
  BUILD_FAILED,

  GRADER_FAILED;

  /** Files are checked on arrival, and a fault is no result, so there are only two. */
  static Status of(Outcome result) {
    if (result instanceof Outcome.Graded) {
      return GRADED;
    }
    if (result instanceof Outcome.BuildFailed) {
      return BUILD_FAILED;
    }
    throw new IllegalArgumentException("Not a result: " + result.status());
  }

  /** Whether a result is on its way. */
  public boolean isPending() {
    return this == QUEUED || this == RUNNING;
  }
}
