package dev.lockstep.harness.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.front.DiagnosticForm;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.pipeline.Rejects;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import java.util.List;
import java.util.Optional;

/** Reads how one step ended: with a result, with a failure, or so that the next step can go on. */
record StepEnding(
    Group group, int index, CommandResult result, Limits limits, EmittedFile emitted) {

  /** Empty if the step succeeded. */
  Optional<Finish> unlessSucceeded() {
    boolean exited = result.ending() == Ending.EXITED;
    if (exited && step().rejects().includes(result.code()) && isRejection()) {
      return Optional.of(new Finish.Answered(answer(Answer.Status.REJECTED)));
    }
    if (result.succeeded()) {
      return shortfall().map(this::failed);
    }
    if (isLast() && exited && result.code() == 3 && group.phase().use() == Phase.Use.INTERPRETS) {
      return Optional.of(new Finish.Answered(answer(Answer.Status.FAULTED)));
    }
    boolean statusIsResult =
        isLast()
            && !group.phase().isBuiltIn()
            && (exited || result.ending() == Ending.SIGNALLED)
            && !Endings.ranOutOfMemory(result)
            && !(index == 0 && hitABug());
    return Optional.of(statusIsResult ? asResult() : failed(failure()));
  }

  /** Its output and exit status, as the pipeline's result. */
  Finish asResult() {
    boolean crashed =
        result.ending() == Ending.SIGNALLED
            || result.code() == Rejects.NOT_FOUND
            || Rejects.isSignal(result.code())
            || (result.code() != 0 && Thrown.in(result).isPresent());
    Judgement objection = crashed ? stopped() : null;
    if (index > 0 && objection == null) {
      objection =
          emitted
              .complaintIn(
                  Endings.stderr(result), capitalised(name()) + " complains about the emitted code")
              .orElse(null);
    }
    return new Finish.Answered(answer(Answer.Status.DONE), -1, objection);
  }

  private boolean isRejection() {
    DiagnosticForm form = group.judging().errors();
    return form.isRequired()
        ? !form.read(answer(Answer.Status.REJECTED)).isEmpty()
        : !hitABug() && !Endings.ranOutOfMemory(result);
  }

  private boolean hitABug() {
    return Thrown.in(result).filter(Thrown::isBug).isPresent();
  }

  /** What is wrong with a step that exited with 0. */
  private Optional<Judgement> shortfall() {
    String says = step().says();
    if (says != null
        && Line.split(Endings.stderr(result)).stream()
            .noneMatch(line -> line.text().equals(says))) {
      return Optional.of(
          Judgement.wrong(
                  who()
                      + " should print "
                      + Printable.quote(says)
                      + " on standard error when it succeeds.",
                  null)
              .by("says"));
    }
    if (!result.files().problem().isEmpty()) {
      return Optional.of(
          Judgement.of(
                  Verdict.MALFORMED,
                  who()
                      + " exited with 0, but "
                      + Printable.line(result.files().problem())
                      + "."
                      + Endings.writtenFiles(result))
              .by("no file"));
    }
    boolean emitsNothing =
        index == 0
            && !step().gives().isEmpty()
            && StepRequests.handedOn(step(), result, List.of()).stream()
                .allMatch(file -> new String(file.bytes(), ISO_8859_1).isBlank());
    return emitsNothing ? Optional.of(Endings.noInstructions(result)) : Optional.empty();
  }

  private Judgement failure() {
    boolean refusedTheCode =
        index > 0
            && !isLast()
            && result.ending() == Ending.EXITED
            && !Endings.ranOutOfMemory(result);
    if (!refusedTheCode) {
      return stopped();
    }
    String what = capitalised(name()) + " failed on the code that your compiler emitted";
    String printed = Endings.stderr(result) + "\n" + Printable.decode(result.stdout());
    return emitted
        .complaintIn(printed, what)
        .orElseGet(
            () ->
                Judgement.of(
                        Verdict.MALFORMED,
                        what
                            + ", with exit status "
                            + result.code()
                            + ". "
                            + Printable.line(Endings.complaint(result)))
                    .by(what));
  }

  private Judgement stopped() {
    Budget budget = StepRequests.budgetOf(step(), limits);
    return Endings.of(
        who(), result, budget.cpuMillis(), budget.memoryMb(), budget.outputBytes() >> 10);
  }

  private String who() {
    if (index == 0) {
      return group.pipeline().callsRunScript()
          ? "Your compiler"
          : "Your compiler, in " + name() + ",";
    }
    return isLast() ? "The emitted program, in " + name() + "," : capitalised(name());
  }

  private Answer answer(Answer.Status status) {
    boolean signalled = result.ending() == Ending.SIGNALLED;
    return new Answer(
        status,
        Printable.decode(result.stdout()),
        Endings.stderr(result),
        signalled ? Rejects.SIGNAL_BASE + result.code() : result.code(),
        signalled && result.code() == Rejects.SEGMENTATION_FAULT);
  }

  private Finish failed(Judgement judgement) {
    return new Finish.Failed(judgement, index);
  }

  private Step step() {
    return group.pipeline().steps().get(index);
  }

  private boolean isLast() {
    return index == group.pipeline().steps().size() - 1;
  }

  private String name() {
    return group.pipeline().describe(index);
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
