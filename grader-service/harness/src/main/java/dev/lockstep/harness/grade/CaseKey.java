package dev.lockstep.harness.grade;

import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.Complaint;
import dev.lockstep.harness.compare.front.DiagnosticForm;
import dev.lockstep.harness.compare.front.ErrorKey;
import dev.lockstep.harness.compare.output.FaultMessage;
import dev.lockstep.harness.pipeline.Rejects;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Finish;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;

/**
 * Marks a whole answer to one question: its ending, its errors, and its output. It runs nothing.
 */
public final class CaseKey {
  /** A judgement, and the part of the case's points that goes with it. */
  public record Mark(Judgement judgement, BigDecimal credit) {
    static Mark of(Judgement judgement) {
      return new Mark(judgement, judgement.passed() ? BigDecimal.ONE : BigDecimal.ZERO);
    }
  }

  static final String WRONG_EXIT_STATUS = "exit status";

  private final Group group;
  private final Question question;
  private final Expected expected;
  private final List<Complaint> diagnostics;
  private final ErrorKey errors;
  private final OutputKey output;

  public CaseKey(Group group, Question question, Expected expected) throws UnfitTestException {
    this.group = group;
    this.question = question;
    this.expected = expected;
    Comparison comparison = group.phase().comparison();
    DiagnosticForm form = group.judging().errors();
    boolean rejected = expected.is(Answer.Status.REJECTED);
    this.diagnostics =
        !expected.diagnostics().isEmpty() || !rejected
            ? expected.diagnostics()
            : (question.marking().ownReference() ? form : DiagnosticForm.STANDARD)
                .read(expected.answer());
    this.errors =
        rejected
            ? ErrorKey.rejecting(question, form, diagnostics, comparison.marksOutputBeforeError())
            : ErrorKey.accepting(question, form);
    try {
      this.output =
          marksOutput()
              ? comparison.key(
                  question,
                  new Answer(expected.answer().status(), expectedOutput(), expected.answer().err()))
              : printed -> Judgement.PASSED;
    } catch (RejectedException e) {
      throw new UnfitTestException(
          question.source().lineOf(e.diagnostic().offset()), e.diagnostic().message());
    }
  }

  public Group group() {
    return group;
  }

  public Question question() {
    return question;
  }

  public Expected expected() {
    return expected;
  }

  String expectedOutput() {
    return group.judging().withoutIgnoredLines(expected.answer().out());
  }

  /** Of a rejected test, only tokens and parser steps are marked, and only in a built-in phase. */
  boolean marksOutput() {
    return !expected.is(Answer.Status.REJECTED)
        || (group.phase().isBuiltIn() && group.phase().comparison().marksOutputBeforeError());
  }

  /** How the reference ends, with the kind of error if it rejects. */
  public String ending() {
    return expected.answer().status()
        + diagnostics.stream().findFirst().map(Complaint::kind).orElse("");
  }

  /** Marks an answer whose output is final: for a phase that emits code, what that code prints. */
  public Judgement judgeBehaviour(Answer answer) {
    return mark(new Finish.Answered(answer)).judgement();
  }

  Mark mark(Finish finish) {
    return mark(finish, output);
  }

  /** The same, with another judge of the output in the comparison's place. */
  Mark mark(Finish finish, OutputKey outputKey) {
    if (finish instanceof Finish.Failed failed) {
      return Mark.of(failed.step() == 0 ? withAdvice(failed.judgement()) : failed.judgement());
    }
    var answered = asExpectedStatus((Finish.Answered) finish);
    Judgement objection = answered.objection();
    Judgement ending = judgeEnding(answered);
    if (!ending.passed() && objection != null) {
      return Mark.of(
          group.pipeline().steps().size() == 1 && group.phase().target() == null
              ? withAdvice(objection)
              : objection);
    }
    Judgement judgement = firstFault(answered.answer(), ending, outputKey);
    if (!judgement.passed()) {
      return Mark.of(
          objection != null && objection.verdict() == Verdict.MALFORMED ? objection : judgement);
    }
    return EfficiencyCredit.of(
        group, expected, group.costOf(question, answered.answer().out()).orElse(answered.cost()));
  }

  /** An interpreter may print, and then stop with a status by which it also rejects. */
  private Finish.Answered asExpectedStatus(Finish.Answered answered) {
    Answer answer = answered.answer();
    int exit = expected.answer().exit();
    boolean ranAndStopped =
        !group.phase().isBuiltIn()
            && expected.is(Answer.Status.DONE)
            && exit > 0
            && group.pipeline().last().rejects().includes(exit)
            && answer.status() == Answer.Status.REJECTED;
    return ranAndStopped
        ? new Finish.Answered(
            new Answer(Answer.Status.DONE, answer.out(), answer.err(), answer.exit()))
        : answered;
  }

  /** A wrong line, token or step says more than the wrong ending that follows from it. */
  private Judgement firstFault(Answer answer, Judgement ending, OutputKey outputKey) {
    boolean rejects = answer.status() == Answer.Status.REJECTED;
    Judgement printed =
        ending.passed() || (!rejects && answer.status() != Answer.Status.FAULTED)
            ? judgeOutput(answer.out(), outputKey)
            : ending;
    if (!ending.passed()) {
      return printed.verdict() == Verdict.WRONG ? printed : ending;
    }
    return printed.passed() ? judgeErrorLines(answer.err()) : printed;
  }

  private Judgement judgeEnding(Finish.Answered answered) {
    Answer answer = answered.answer();
    Judgement onErrors = errors.judge(answer);
    if (!onErrors.passed()) {
      return onErrors;
    }
    if (answer.status() == Answer.Status.FAULTED && !expected.is(Answer.Status.FAULTED)) {
      return Judgement.of(
          Verdict.CRASHED,
          "Your run ended with a run-time error, but this program should end normally.");
    }
    // Other signals are how some languages stop on a run-time error. This one is an accident.
    if (answer.segfaulted() && !expected.answer().segfaulted()) {
      return Judgement.of(Verdict.CRASHED, "Your run ended with a segmentation fault.");
    }
    int exit = expected.answer().exit();
    // Any status by which the step rejects is accepted, unless the author wrote one down.
    boolean isFree = exit == Answer.ANY_EXIT || exit == answer.exit() || group.phase().isBuiltIn();
    boolean crashed =
        answered.objection() != null
            && answered.objection().verdict() == Verdict.CRASHED
            && Rejects.isCrash(answer.exit());
    return isFree || !(group.judging().marksExitStatus() || crashed)
        ? Judgement.PASSED
        : Judgement.wrong(
                "The exit status should be " + exit + ", but is " + answer.exit() + ".", null)
            .by(WRONG_EXIT_STATUS);
  }

  /** The part of an output that is compared. */
  String comparedPartOf(String printed) {
    return group.judging().withoutIgnoredLines(printed);
  }

  private Judgement judgeOutput(String printed, OutputKey key) {
    try {
      String compared = comparedPartOf(printed);
      Judgement judgement = key.judge(compared);
      FaultMessage allowed = group.judging().faultMessage();
      if (judgement.passed() || allowed == null || !expected.is(Answer.Status.FAULTED)) {
        return judgement;
      }
      return key.judge(allowed.removedFrom(compared, expectedOutput())).passed()
          ? Judgement.PASSED
          : judgement;
    } catch (MalformedException e) {
      return e.judgement();
    }
  }

  private Judgement judgeErrorLines(String stderr) {
    Iterator<Line> printed = Line.split(stderr).iterator();
    for (String wanted : expected.errorLines()) {
      boolean found = wanted.isEmpty();
      while (!found && printed.hasNext()) {
        found = printed.next().text().equals(wanted);
      }
      if (!found) {
        boolean isMisplaced =
            Line.split(stderr).stream().anyMatch(line -> line.text().equals(wanted));
        return Judgement.wrong(
                "Standard error should have the line '"
                    + Printable.line(wanted)
                    + (isMisplaced ? "' after the earlier expected lines." : "', but does not."),
                null)
            .by("standard error");
      }
    }
    return Judgement.PASSED;
  }

  /**
   * A student whose compiler fails needs to know whether the input is one to accept or to reject.
   */
  private Judgement withAdvice(Judgement failure) {
    if (failure.verdict() == Verdict.MALFORMED
        && expected.is(Answer.Status.REJECTED)
        && !group.phase().isBuiltIn()) {
      return failure.withMessage(
          failure.message() + " This input has an error, and your compiler did not reject it.");
    }
    if (failure.verdict() != Verdict.CRASHED) {
      return failure;
    }
    DiagnosticForm form = group.judging().errors();
    String advice;
    if (expected.is(Answer.Status.REJECTED)) {
      advice =
          " This input has an error, but a crash does not count as rejecting it."
              + (form.isRequired() ? " " + form.advice() : "");
    } else if (expected.answer().exit() > 0 && group.pipeline().steps().size() == 1) {
      advice = " The right exit status is " + expected.answer().exit() + ".";
    } else {
      advice =
          FrontEnds.of(question).isPresent() || question.marking().ownReference()
              ? " This program is valid."
              : " This input is valid.";
    }
    return failure.withMessage(failure.message() + advice);
  }
}
