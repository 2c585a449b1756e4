package dev.lockstep.harness.cli;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.pipeline.Command;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.pipeline.StepPaths;
import dev.lockstep.harness.run.Endings;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Wire;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Says how one test would run, step by step, and what is expected of it. */
final class Walkthrough {
  private static final int LINES = 8;
  private static final int CHARACTERS = 400;

  private final PrintWriter out;
  private final Suite suite;
  private final Group group;
  private final Group.Test test;

  Walkthrough(PrintWriter out, Suite suite, Group group, Group.Test test) {
    this.out = out;
    this.suite = suite;
    this.group = group;
    this.test = test;
  }

  /** With a run of the reference, each step also shows its result. */
  void print(List<CommandResult> ran) {
    Question question = test.question();
    out.printf("%nHow %s/%s runs:%n", group.name(), Printable.line(test.name()));
    String folder = StepPaths.testFolder(question.extras().companions().paths());
    Map<String, String> variables = Map.of("TEST", folder + "/" + question.fileName());
    List<Step> steps = group.pipeline().steps();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      out.printf(
          "  %s, %s:%n",
          group.pipeline().describe(index),
          index == 0 ? "among the student's files" : "without the student's files");
      show(
          step.command() instanceof Command.Shell shell
              ? shell.text()
              : "./run " + String.join(" ", question.arguments(folder + "/")),
          "$ ");
      variables.forEach(
          (name, value) ->
              detail(
                  "$"
                      + name
                      + " is "
                      + value
                      + (name.equals("TEST") ? ", a copy of " + group.fileOf(test) : "")));
      describe(step, index == 0 ? question.extras().companions() : FileTree.EMPTY);
      if (step.givesItsOutput()) {
        variables = Map.of("GIVEN", Wire.SCRATCH + "/" + StepPaths.GIVEN_OUTPUT);
      } else if (!step.gives().isEmpty()) {
        String first = StepPaths.resolve(step.gives().get(0), index, variables).orElse("");
        variables = Map.of("GIVEN", Wire.SCRATCH + "/" + PathText.nameOf(first));
      }
      if (index < ran.size()) {
        CommandResult result = ran.get(index);
        detail(
            "with the reference it %s %d, after %d ms"
                .formatted(
                    result.ending() == Ending.SIGNALLED ? "is killed by signal" : "exits with",
                    result.code(),
                    result.cpuMillis()));
        show(Endings.stderr(result), "! ");
      }
    }
    if (group.phase().target() != null) {
      out.println(
          "  Then Lockstep runs the ."
              + group.phase().target().extension()
              + " code that was printed.");
    }
    printExpected(suite.key(test).expected());
  }

  private void describe(Step step, FileTree companions) {
    if (!companions.files().isEmpty()) {
      detail("other files: " + String.join(", ", companions.paths()));
    }
    if (step.command().mentions("LIBRARIES")) {
      detail(
          "$LIBRARIES holds: " + String.join(", ", test.question().extras().libraries().paths()));
    }
    if (step.command().mentions("ARGS")) {
      detail("$ARGS is " + Printable.quote(test.question().extras().arguments()));
    }
    if (step.stdin() != Step.Input.NOTHING) {
      detail(
          "it reads "
              + (step.stdin() == Step.Input.TEST
                  ? "the test's text"
                  : Printable.quote(Printable.decode(test.question().stdin()))));
    }
    if (!step.gives().isEmpty()) {
      detail("it gives " + String.join(", ", step.gives()));
    }
    if (step.canReject()) {
      detail(
          "it rejects with "
              + (step.rejects().anyFailure()
                  ? "any failure except a signal"
                  : "status " + new TreeSet<>(step.rejects().statuses()))
              + (group.judging().errors().isRequired() ? " and a diagnostic" : ""));
    }
    detail(
        "it may take "
            + Endings.seconds(
                requireNonNullElse(
                    step.limits().millis(), suite.assignment().limits().caseMillis())));
  }

  private void printExpected(Expected expected) {
    String source =
        test.written() != null
            ? "as written"
            : group.answers() == Group.Origin.RECORDED ? "as recorded" : "from the reference";
    if (expected.is(Answer.Status.REJECTED)) {
      out.println("  Expected, " + source + ": a rejection.");
    } else {
      boolean hasExit = !group.phase().isBuiltIn() && group.judging().marksExitStatus();
      String compared = group.judging().withoutIgnoredLines(expected.answer().out());
      out.println(
          "  Expected, "
              + source
              + ": "
              + (hasExit ? "exit status " + expected.answer().exit() + ", and " : "")
              + (compared.isEmpty() ? "no output." : "this output:"));
      show(compared, "| ");
    }
    expected.errorLines().forEach(line -> detail("on standard error: " + line));
  }

  private void detail(String text) {
    out.println("      " + Printable.line(text));
  }

  private void show(String text, String mark) {
    List<String> lines = Printable.block(text, CHARACTERS).lines().toList();
    lines.stream().limit(LINES).forEach(line -> out.println("    " + mark + line));
    if (lines.size() > LINES) {
      detail("and more lines");
    }
  }
}
