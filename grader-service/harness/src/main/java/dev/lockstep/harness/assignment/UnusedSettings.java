package dev.lockstep.harness.assignment;

import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Target;
import java.util.List;

/** Notes the settings at the top that change nothing for any group. */
final class UnusedSettings {
  private UnusedSettings() {}

  static void note(Settings top, Settings limits, List<Group> groups) {
    List<Question> questions =
        groups.stream().flatMap(group -> group.tests().stream()).map(Group.Test::question).toList();
    if (!top.has("language")
        && groups.stream()
            .allMatch(
                group ->
                    group.pipeline().steps().size() == 1 && group.judging().checker() == null)) {
      String why = "only steps after the first see the support folder, and there are none";
      top.noteUnused("support", why);
      top.noteUnused("supportBuild", why);
    }
    if (questions.stream()
            .noneMatch(
                question ->
                    FrontEnds.of(question).isPresent()
                        && !FrontEnds.dialectOption(question).isEmpty())
        && !top.texts("dialect").isEmpty()) {
      top.noteUnused(
          "dialect",
          "the built-in reference answers no test in a language that has these switches");
    }
    if (groups.stream()
            .noneMatch(
                group -> group.answers() == Group.Origin.BUILT_IN && group.phase().runsTheProgram())
        && top.flag("allowUnfair", false)) {
      top.noteUnused("allowUnfair", "the built-in reference runs no test");
    }
    if (groups.stream().noneMatch(group -> group.phase().runsTheProgram())) {
      top.noteUnused("faultMessage", "no group has a built-in phase that runs a program");
      limits.noteUnused(
          "programSteps",
          "no program runs in a built-in simulator. A step's own limit is its 'seconds'");
    }
    if (groups.stream().noneMatch(group -> group.phase().target() == Target.TM)
        && questions.stream()
            .noneMatch(question -> question.extension().equals(Target.TM.extension()))) {
      limits.noteUnused("tmMemory", "no code runs on the built-in TM");
      if (!top.flag("tmExtensions", true)) {
        top.noteUnused("tmExtensions", "no code runs on the built-in TM");
      }
    }
    if (groups.stream().noneMatch(group -> group.phase().target() == Target.JVM)) {
      limits.noteUnused(
          "programSeconds",
          "it limits only code for the built-in JVM. A step's own limit is its 'seconds'");
    }
    if (groups.stream().allMatch(group -> group.phase().isBuiltIn())) {
      top.noteUnused("ignoreExit", "built-in phases have fixed exit statuses");
    }
    boolean canAsk =
        top.has("reference")
            || groups.stream().anyMatch(group -> group.answers() == Group.Origin.BUILT_IN);
    if (!canAsk && !top.flag("recorded", false)) {
      top.noteUnused("hunt", "there is no reference to ask about new inputs");
      top.noteUnused("shrinkSeconds", "there is no reference to ask about new inputs");
    }
  }
}
