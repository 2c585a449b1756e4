package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Finish;
import dev.lockstep.harness.run.Goal;
import dev.lockstep.harness.run.PipelineRun;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.text.Printable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Puts one question to a built submission, and marks what comes back. */
public final class Examiner {
  private static final int INPUT_CHARACTERS = 8_000;
  private static final int STREAM_CHARACTERS = 2_000;

  /** One question asked and marked. */
  public record Attempt(CaseKey key, CaseKey.Mark mark, PipelineRun run) {
    public Judgement judgement() {
      return mark.judgement();
    }

    public CaseResult.Evidence evidence() {
      Question question = key.question();
      return new CaseResult.Evidence(
          Printable.block(Printable.decode(question.file()), INPUT_CHARACTERS),
          Printable.block(Printable.decode(question.stdin()), STREAM_CHARACTERS),
          Printable.headAndTail(run.strayOutput(), STREAM_CHARACTERS),
          Printable.headAndTail(run.stderr(), STREAM_CHARACTERS),
          judgement().difference(),
          symptom());
    }

    public String symptom() {
      return Symptoms.of(key.group(), judgement(), run.finish());
    }

    public CaseResult result(String name) {
      Judgement judgement = judgement();
      return new CaseResult(
          name,
          judgement.verdict(),
          judgement.message(),
          mark.credit(),
          judgement.passed() ? null : evidence(),
          null,
          cost());
    }

    private CaseResult.@Nullable Cost cost() {
      return judgement().passed()
              && key.group().efficiency() != null
              && !key.expected().is(Answer.Status.REJECTED)
              && run.finish() instanceof Finish.Answered answered
          ? new CaseResult.Cost(answered.cost(), key.expected().cost())
          : null;
    }
  }

  private final Runner runner;

  private boolean lostItsSandbox;

  public Examiner(Runner runner) {
    this.runner = runner;
  }

  static CaseResult notRun(String name, String why) {
    return new CaseResult(name, Verdict.NOT_RUN, why, BigDecimal.ZERO, null, null);
  }

  public Attempt examine(CaseKey key) throws SandboxException {
    return marked(key, runner.run(key.group(), key.question(), Goal.of(key.expected())));
  }

  /** The same for an input that is not scored, with less time for a compiler that loops. */
  public Attempt probe(CaseKey key, Limits limits) throws SandboxException {
    return marked(key, runner.probe(key.group(), key.question(), Goal.of(key.expected()), limits));
  }

  /** Once it has, each further attempt may cost a whole build. */
  public boolean hasLostItsSandbox() {
    return lostItsSandbox;
  }

  Attempt marked(CaseKey key, PipelineRun run) throws SandboxException {
    lostItsSandbox |= run.lostItsSandbox();
    Step checker = key.group().judging().checker();
    CaseKey.Mark mark;
    if (checker != null
        && key.marksOutput()
        && run.finish() instanceof Finish.Answered answered
        && answered.answer().status() != Answer.Status.REJECTED) {
      Judgement verdict =
          runner.check(
              checker,
              key.question(),
              key.expectedOutput(),
              key.comparedPartOf(answered.answer().out()));
      mark = key.mark(answered, printed -> verdict);
    } else {
      mark = key.mark(run.finish());
    }
    return new Attempt(key, mark, run);
  }
}
