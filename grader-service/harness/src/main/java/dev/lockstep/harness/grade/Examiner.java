package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Endings;
import dev.lockstep.harness.run.Machines;
import dev.lockstep.harness.run.Workbench;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Result;
import java.math.BigDecimal;
import java.util.Optional;

/** Puts one question to a built submission, and marks what comes back. */
final class Examiner {
  private static final int INPUT_CHARACTERS = 8_000;
  private static final int STREAM_CHARACTERS = 2_000;
  private static final int SHORTEST_PROBE_MILLIS = 150;

  /** How many times its slowest answer so far a compiler gets for a probe. */
  private static final int PROBE_ALLOWANCE = 3;

  /** One question asked and marked. */
  record Attempt(Question question, CaseKey.Mark mark, String stderr) {
    Judgement judgement() {
      return mark.judgement();
    }

    CaseResult.Evidence evidence() {
      return new CaseResult.Evidence(
          Printable.block(Printable.decode(question.file()), INPUT_CHARACTERS),
          Printable.block(Printable.decode(question.stdin()), STREAM_CHARACTERS),
          Printable.headAndTail(stderr, STREAM_CHARACTERS),
          judgement().difference());
    }

    CaseResult result(String name) {
      Judgement judgement = judgement();
      return new CaseResult(
          name,
          judgement.verdict(),
          judgement.message(),
          mark.credit(),
          judgement.passed() ? null : evidence(),
          null);
    }
  }

  private final Workbench bench;
  private final Limits limits;
  private final Machines machines;
  private int slowestAnswerMillis;
  private boolean lostItsSandbox;

  Examiner(Workbench bench, Limits limits) {
    this.bench = bench;
    this.limits = limits;
    this.machines = new Machines(bench);
  }

  static CaseResult notRun(String name, String why) {
    return new CaseResult(name, Verdict.NOT_RUN, why, BigDecimal.ZERO, null, null);
  }

  Attempt examine(CaseKey key) throws SandboxException {
    return marked(key, bench.ask(key.question(), key.compilersStdin()));
  }

  /** The same for an input that is not scored, with less time for a compiler that loops. */
  Attempt probe(CaseKey key) throws SandboxException {
    int millis = Math.max(SHORTEST_PROBE_MILLIS, PROBE_ALLOWANCE * slowestAnswerMillis);
    return marked(key, bench.probe(key.question(), key.compilersStdin(), millis));
  }

  /** Once it has, each further attempt may cost a whole build. */
  boolean hasLostItsSandbox() {
    return lostItsSandbox;
  }

  private Attempt marked(CaseKey key, Result result) throws SandboxException {
    lostItsSandbox |= result.ending() == Ending.SANDBOX_DIED;
    if (result.ending() == Ending.EXITED) {
      slowestAnswerMillis = Math.max(slowestAnswerMillis, result.cpuMillis());
    }
    Optional<Answer> answer = Endings.answer(result, key.question().phase());
    CaseKey.Mark mark =
        answer.isPresent()
            ? key.mark(answer.get(), machines)
            : CaseKey.Mark.of(Endings.ofCompiler(result, limits));
    return new Attempt(key.question(), mark, Endings.stderr(result));
  }
}
