package dev.lockstep.harness.assignment;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.front.TokenComparison;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.pipeline.Step;
import java.util.List;

/** Finds the settings of a group that contradict its tests, or that change nothing for them. */
final class GroupChecks {
  private GroupChecks() {}

  static void check(Settings settings, Group group, String way) {
    Phase phase = group.phase();
    List<Step> steps = group.pipeline().steps();
    if (settings.has("compare")
        && group.answers() == Group.Origin.BUILT_IN
        && !phase.runsTheProgram()) {
      settings.blame("compare", "the built-in phase '" + phase.name() + "' has its own comparison");
    }
    if (group.pipeline().lastToReject() < 0
        && group.tests().stream()
            .anyMatch(
                test -> test.written() != null && test.written().is(Answer.Status.REJECTED))) {
      settings.blame(
          "expect", "a test must be rejected, but no step of the pipeline has 'rejects'");
    }
    if (!group.judging().errors().isRequired()
        && steps.stream().anyMatch(step -> step.rejects().includes(0))) {
      settings.blame(
          "pipeline",
          "a step rejects with status 0, "
              + "so 'errors' needs a 'pattern' that distinguishes a rejection from a success");
    }
    if (settings.flag("columns", false)
        && !(phase.comparison() instanceof TokenComparison
            || phase.focus() == Phase.Focus.SCANNED_TEXT)) {
      settings.noteUnused("columns", "the group does not compare tokens");
    }
    if (!way.equals("junit")) {
      settings.noteUnused("cases", "the group does not have 'compare: junit'");
    }
    if (steps.size() == 1) {
      settings.noteUnused("libraries", "only steps after the first see them");
    }
    List<Question> questions = group.tests().stream().map(Group.Test::question).toList();
    if (!group.pipeline().callsRunScript()
        && phase.target() == null
        && steps.stream().noneMatch(step -> step.stdin() == Step.Input.INPUT)
        && questions.stream().anyMatch(question -> question.stdin().length > 0)) {
      settings.note(
          "pipeline", "the tests' input has no effect, because no step has 'stdin: input'.");
    }
    if (steps.stream().noneMatch(step -> step.command().mentions("ARGS"))
        && questions.stream().anyMatch(question -> !question.extras().arguments().isEmpty())) {
      settings.note("expect", "the tests' arguments have no effect, because no step uses $ARGS.");
    }
    if (group.judging().errors().marks().isEmpty()
        && group.tests().stream()
            .anyMatch(test -> test.written() != null && !test.written().diagnostics().isEmpty())
        && group.judging().errors().pattern() == null) {
      settings.note(
          "expect",
          "an error's line, kind or message has no effect, "
              + "because 'errors' has no 'pattern' to find them with.");
    }
  }
}
