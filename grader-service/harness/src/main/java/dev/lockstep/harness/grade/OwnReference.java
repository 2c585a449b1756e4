package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.run.Endings;
import dev.lockstep.harness.run.Machines;
import dev.lockstep.harness.run.ProgramRun;
import dev.lockstep.harness.run.Workbench;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gets the answers from a course's own compiler, built and run exactly as a submission is. */
final class OwnReference {
  private OwnReference() {}

  static FileTree answers(Assignment assignment, Submission reference, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException {
    Map<String, FileTree.File> files = new TreeMap<>();
    List<String> problems = new ArrayList<>();
    try (var bench = new Workbench(sandbox, assignment, reference)) {
      Result build = bench.build();
      if (!build.succeeded()) {
        String why = Endings.ofBuild(build, assignment.limits()) + "\n" + Endings.buildLog(build);
        throw new InvalidAssignmentException(
            List.of(
                InvalidAssignmentException.problem(
                    Assignment.SETTINGS, 1, "the reference: " + why)));
      }
      for (Group group : assignment.groups()) {
        for (Group.Test test : group.tests()) {
          try {
            Answers.write(
                files, group, test, ask(bench, assignment, group.phase(), test.question()));
          } catch (UnfitTestException e) {
            problems.add(Suite.problem(group, test, e));
          }
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidAssignmentException(problems);
    }
    return new FileTree(files);
  }

  private static Answers.Model ask(
      Workbench bench, Assignment assignment, Phase phase, Question question)
      throws SandboxException, UnfitTestException {
    Result result = bench.ask(question, phase.compilersStdin(question));
    Answer answer =
        Endings.answer(result, phase.name())
            .orElseThrow(() -> unfit(whyNoAnswer(result, assignment)));
    if (phase.use() != Phase.Use.EMITS_CODE || answer.status() == Answer.Status.REJECTED) {
      return new Answers.Model(answer, 0);
    }
    ProgramRun run = new Machines(bench).run(question, answer.out());
    if (run instanceof ProgramRun.Halted halted) {
      return new Answers.Model(Answer.done(halted.output()), halted.steps());
    }
    if (run instanceof ProgramRun.Faulted faulted) {
      return new Answers.Model(
          new Answer(Answer.Status.FAULTED, faulted.output(), faulted.fault()), faulted.steps());
    }
    throw unfit(((ProgramRun.Failed) run).judgement().message());
  }

  /** The end of its standard error is where a traceback gives its cause. */
  private static String whyNoAnswer(Result result, Assignment assignment) {
    String lastWords = Endings.stderr(result).strip().lines().reduce("", (before, last) -> last);
    return Endings.ofCompiler(result, assignment.limits()).message().replace("Your compiler", "It")
        + (lastWords.isEmpty()
            ? ""
            : " Its standard error ends: " + Printable.line(lastWords.strip()));
  }

  private static UnfitTestException unfit(String why) {
    return new UnfitTestException(0, "the reference gives no answer. " + why.strip());
  }
}
