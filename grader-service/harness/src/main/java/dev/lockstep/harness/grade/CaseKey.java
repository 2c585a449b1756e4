package dev.lockstep.harness.grade;

import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.AnswerKey;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.Complaint;
import dev.lockstep.harness.compare.front.ErrorKey;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.EmittedCode;
import dev.lockstep.harness.run.Machines;
import dev.lockstep.harness.run.ProgramRun;
import dev.lockstep.harness.sandbox.SandboxException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** All that is needed to mark any answer to one question. */
final class CaseKey {
  /** A judgement, and the part of the case's points that goes with it. */
  record Mark(Judgement judgement, BigDecimal credit) {
    static Mark of(Judgement judgement) {
      return new Mark(judgement, judgement.passed() ? BigDecimal.ONE : BigDecimal.ZERO);
    }
  }

  private final Phase phase;
  private final Group.@Nullable Efficiency efficiency;
  private final Question question;
  private final Answers.Model model;
  private final ErrorKey errors;
  private final AnswerKey output;

  CaseKey(Group group, Question question, Answers.Model model) throws UnfitTestException {
    this.phase = group.phase();
    this.efficiency = group.efficiency();
    this.question = question;
    this.model = model;
    this.errors =
        ErrorKey.of(question, model.answer(), phase.comparison().marksOutputBeforeError());
    try {
      boolean ignored =
          model.answer().status() == Answer.Status.REJECTED
              && !phase.comparison().marksOutputBeforeError();
      this.output =
          ignored ? printed -> Judgement.PASSED : phase.comparison().key(question, model.answer());
    } catch (RejectedException e) {
      throw new UnfitTestException(
          question.source().lineOf(e.diagnostic().offset()), e.diagnostic().message());
    }
  }

  Question question() {
    return question;
  }

  Answers.Model model() {
    return model;
  }

  /** How the reference ends, with the kind of error if it rejects. */
  String ending() {
    Answer answer = model.answer();
    return answer.status() + Complaint.first(answer.err()).map(Complaint::kind).orElse("");
  }

  byte[] compilersStdin() {
    return phase.compilersStdin(question);
  }

  /** Marks an answer whose output is final: for a phase that emits code, what that code prints. */
  Judgement judgeBehaviour(Answer answer) {
    Judgement onErrors = errors.judge(answer);
    if (!onErrors.passed()) {
      // A wrong token or step says more than the wrong ending that follows from it.
      boolean looksEarlier =
          phase.comparison().marksOutputBeforeError() && answer.status() != Answer.Status.REJECTED;
      Judgement earlier = looksEarlier ? judge(answer.out()) : onErrors;
      return earlier.verdict() == Verdict.WRONG ? earlier : onErrors;
    }
    return answer.status() == Answer.Status.FAULTED && !referenceFaults()
        ? Judgement.of(Verdict.CRASHED, "Your run ended in a fault, but the program has none.")
        : judge(answer.out());
  }

  Mark mark(Answer answer, Machines machines) throws SandboxException {
    if (phase.use() != Phase.Use.EMITS_CODE
        || answer.status() != Answer.Status.DONE
        || model.answer().status() == Answer.Status.REJECTED) {
      return Mark.of(judgeBehaviour(answer));
    }
    ProgramRun run = machines.run(question, answer.out());
    if (run instanceof ProgramRun.Halted halted) {
      return withEfficiency(judge(halted.output()), halted.steps());
    }
    if (run instanceof ProgramRun.Faulted faulted) {
      return referenceFaults()
          ? withEfficiency(judge(faulted.output()), faulted.steps())
          : Mark.of(
              EmittedCode.blame(
                  Verdict.CRASHED,
                  "The emitted program faulted",
                  faulted.fault(),
                  answer.out(),
                  faulted.line()));
    }
    return Mark.of(((ProgramRun.Failed) run).judgement());
  }

  private boolean referenceFaults() {
    return model.answer().status() == Answer.Status.FAULTED;
  }

  private Judgement judge(String printed) {
    try {
      return output.judge(printed);
    } catch (MalformedException e) {
      return e.judgement();
    }
  }

  private Mark withEfficiency(Judgement judgement, long steps) {
    if (efficiency == null || !judgement.passed()) {
      return Mark.of(judgement);
    }
    BigDecimal allowed = efficiency.within().multiply(BigDecimal.valueOf(model.steps()));
    BigDecimal executed = BigDecimal.valueOf(Math.max(1, steps));
    BigDecimal earned = allowed.divide(executed, MathContext.DECIMAL64).min(BigDecimal.ONE);
    BigDecimal credit =
        BigDecimal.ONE.subtract(efficiency.share().multiply(BigDecimal.ONE.subtract(earned)));
    String message =
        "Executed %d instructions. The reference executes %d, and up to %d earns full marks."
            .formatted(steps, model.steps(), allowed.longValue());
    return new Mark(Judgement.of(Verdict.PASSED, message), credit);
  }
}
