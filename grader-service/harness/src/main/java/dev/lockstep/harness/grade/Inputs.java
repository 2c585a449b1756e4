package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.reference.BuiltInReference;
import java.util.Optional;

/** Checks inputs that no author has seen, whether generated or shrunk, and makes their keys. */
final class Inputs {
  /** Many cuts make a loop endless, and this must be detected quickly. */
  private static final int PROGRAM_STEPS = 4_000_000;

  private Inputs() {}

  /** Empty unless {@code lockstep check} would take the input as a test of this group. */
  static Optional<CaseKey> key(Group group, Question question, Limits limits) {
    try {
      Limits quick = limits.withProgramSteps(Math.min(limits.programSteps(), PROGRAM_STEPS));
      return Optional.of(
          new CaseKey(group, question, new BuiltInReference(quick).answer(group, question)));
    } catch (UnfitTestException e) {
      return Optional.empty();
    }
  }

  /** The same, for an input cut from another: what was valid must still be. */
  static Optional<CaseKey> keyOfCut(Group group, CaseKey original, Question cut, Limits limits) {
    boolean wasDone = !original.expected().is(Answer.Status.REJECTED);
    if (wasDone
        && group.phase().focus() == Phase.Focus.TREE
        && !passesCheck(cut)
        && passesCheck(original.question())) {
      return Optional.empty();
    }
    return key(group, cut, limits)
        .filter(key -> !wasDone || !key.expected().is(Answer.Status.REJECTED));
  }

  private static boolean passesCheck(Question question) {
    return FrontEnds.of(question)
        .flatMap(frontEnd -> frontEnd.check(question.source()).value())
        .isPresent();
  }
}
