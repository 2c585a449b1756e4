package dev.lockstep.harness.reference;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.pipeline.Rejects;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Endings;
import dev.lockstep.harness.run.Finish;
import dev.lockstep.harness.run.Goal;
import dev.lockstep.harness.run.PipelineRun;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import java.util.List;
import java.util.stream.Stream;

/** The course's own compiler, built and run exactly as a submission is, in sandboxes of its own. */
public final class StaffReference implements Reference {
  private final Runner runner;

  private final Limits limits;

  private StaffReference(Runner runner, Limits limits) {
    this.limits = limits;
    this.runner = runner;
  }

  /** Builds it. */
  public static StaffReference open(Assignment assignment, Sandbox sandbox)
      throws InvalidAssignmentException, SandboxException {
    Submission reference = requireNonNull(assignment.reference());
    String failure = "";
    for (Submission way :
        Stream.concat(Stream.of(reference), reference.asReadyMade().stream()).toList()) {
      Runner runner = Runner.ofReference(sandbox, assignment, way);
      boolean built = false;
      try {
        CommandResult build = runner.build();
        built = build.succeeded();
        if (built) {
          return new StaffReference(runner, assignment.limits());
        }
        failure = Endings.ofBuild(build, assignment.limits()) + "\n" + Endings.buildLog(build);
      } finally {
        if (!built) {
          runner.close();
        }
      }
    }
    throw new InvalidAssignmentException(
        List.of(
            InvalidAssignmentException.problem(
                Assignment.SETTINGS, 1, "the reference: " + failure)));
  }

  /** For new inputs, which may well make it loop, so it gets less time than for a test. */
  @Override
  public Expected answer(Group group, Question question)
      throws UnfitTestException, SandboxException {
    PipelineRun run = runner.probe(group, question, Goal.SILENCE, limits);
    return answerIn(group, question, run).byAnyRejection();
  }

  /** The same from a fresh process with its full time, for an answer that will be scored. */
  public Expected confirmedAnswer(Group group, Question question)
      throws UnfitTestException, SandboxException {
    return answerIn(group, question, run(group, question)).byAnyRejection();
  }

  public PipelineRun run(Group group, Question question) throws SandboxException {
    return runner.run(group, question, Goal.SILENCE);
  }

  static Expected answerIn(Group group, Question question, PipelineRun run)
      throws UnfitTestException {
    if (run.finish() instanceof Finish.Failed failed) {
      throw noAnswer(group, failed.step(), failed.judgement(), run);
    }
    var answered = (Finish.Answered) run.finish();
    Judgement objection = answered.objection();
    int last = run.steps().size() - 1;
    // A program may be meant to fault. A compiler or an interpreter is never meant to crash.
    boolean crashedItself =
        group.phase().target() == null
            && (answered.answer().exit() == Rejects.NOT_FOUND
                ? run.stderr().contains("not found")
                : last == 0 && run.steps().get(0).ending() == Ending.SIGNALLED);
    if (objection != null && (crashedItself || objection.verdict() == Verdict.MALFORMED)) {
      throw noAnswer(group, last, objection, run);
    }
    long cost = group.costOf(question, answered.answer().out()).orElse(answered.cost());
    if (group.efficiency() != null
        && cost < 0
        && answered.answer().status() != Answer.Status.REJECTED) {
      throw new UnfitTestException(
          0, "no step prints a cost for the reference's code. Check the pattern in 'cost'");
    }
    return new Expected(answered.answer(), Math.max(0, cost));
  }

  /** The end of its standard error is where a traceback gives its cause. */
  private static UnfitTestException noAnswer(
      Group group, int step, Judgement why, PipelineRun run) {
    List<Step> steps = group.pipeline().steps();
    int line = step < steps.size() ? steps.get(step).line() : 0;
    String lastWords = run.stderr().strip().lines().reduce("", (before, last) -> last).strip();
    return new UnfitTestException(
        0,
        "the reference gives no answer"
            + (line == 0 ? ". " : ", in the step at " + Assignment.SETTINGS + ":" + line + ". ")
            + why.message()
                .replace("Your compiler", "The reference")
                .replace("your compiler", "the reference")
                .strip()
            + (lastWords.isEmpty() || why.message().contains(lastWords)
                ? ""
                : " Its standard error ends: " + Printable.line(lastWords)));
  }

  @Override
  public void close() {
    runner.close();
  }
}
