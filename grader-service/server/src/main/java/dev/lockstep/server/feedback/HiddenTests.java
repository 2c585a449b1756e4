package dev.lockstep.server.feedback;

import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.server.assignment.Disclosure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes out of an outcome what students may not know. It builds a new outcome from the parts that
 * are allowed, so a field that is added to a hidden case stays secret until it is named here.
 */
final class HiddenTests {
  private HiddenTests() {}

  static Outcome filter(Outcome outcome, Disclosure disclosure) {
    if (outcome instanceof Outcome.Graded graded) {
      return new Outcome.Graded(
          filter(graded.groups(), disclosure),
          graded.buildLog(),
          graded.advice(),
          graded.diagnosis());
    }
    if (outcome instanceof Outcome.BuildFailed failed) {
      return new Outcome.BuildFailed(
          failed.message(), failed.buildLog(), filter(failed.groups(), disclosure));
    }

    return new Outcome.GraderFailed(
        "Lockstep could not grade this. It is not your fault."
            + " Your submission is stored, keeps its arrival time and does not use your daily quota."
            + " Staff can see the problem and grade it again.");
  }

  private static List<GroupResult> filter(List<GroupResult> groups, Disclosure disclosure) {
    List<GroupResult> shown = new ArrayList<>();
    for (GroupResult group : groups) {
      if (!group.hidden() || disclosure == Disclosure.EVERYTHING) {
        shown.add(group);
      } else if (disclosure != Disclosure.NOTHING) {
        shown.add(anonymous(group, disclosure.isReleased()));
      }
    }
    return shown;
  }

  private static GroupResult anonymous(GroupResult group, boolean withPoints) {
    List<CaseResult> cases = new ArrayList<>();
    for (CaseResult result : group.cases()) {
      Verdict passOrFail = result.passed() ? Verdict.PASSED : Verdict.WRONG;
      cases.add(
          new CaseResult(
              "hidden-" + (cases.size() + 1),
              withPoints ? result.verdict() : passOrFail,
              "",
              withPoints ? result.credit() : BigDecimal.ZERO,
              null,
              null));
    }
    return new GroupResult(
        group.name(),
        group.phase(),
        true,
        withPoints ? group.points() : BigDecimal.ZERO,
        withPoints && group.allOrNothing(),
        cases);
  }
}
