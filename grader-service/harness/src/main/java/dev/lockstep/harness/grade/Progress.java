package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.report.CaseResult;

/** Follows one grading, on its thread. */
public interface Progress {
  Progress NONE = new Progress() {};

  default void building() {}

  /** Every visible case finishes before the first hidden one starts. */
  default void finished(Group group, CaseResult result) {}

  /** The visible cases are done, and their failures are being shrunk. */
  default void shrinking() {}

  /** The visible cases have all passed, and generated inputs are being tried. */
  default void hunting() {}

  /** Asked now and then during the hunt, which gives way to other submissions. */
  default boolean othersAreWaiting() {
    return false;
  }
}
