package dev.lockstep.harness.report;

import java.util.List;

/** The end of one grading. Our own failure cannot carry a score, because its type has none. */
public sealed interface Outcome {
  /** The status in reports. */
  String status();

  /**
   * The submission was built, and every case has a verdict.
   *
   * @param buildLog made before any test entered the sandbox, so safe to show
   * @param advice failures on generated inputs, which are never scored and never hidden
   */
  record Graded(List<GroupResult> groups, String buildLog, List<CaseResult> advice)
      implements Outcome {
    @Override
    public String status() {
      return "graded";
    }
  }

  /** The submission did not build. It scores zero, and every case is {@code not-run}. */
  record BuildFailed(String message, String buildLog, List<GroupResult> groups) implements Outcome {
    @Override
    public String status() {
      return "build-failed";
    }
  }

  /** What was handed in is not a submission, so nothing ran. */
  record Refused(String message) implements Outcome {
    @Override
    public String status() {
      return "refused";
    }
  }

  /** Lockstep could not grade. The reason is for staff: it may name a hidden test. */
  record GraderFailed(String reason) implements Outcome {
    @Override
    public String status() {
      return "grader-failed";
    }
  }
}
