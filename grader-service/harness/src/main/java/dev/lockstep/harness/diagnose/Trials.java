package dev.lockstep.harness.diagnose;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.grade.Examiner;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.reference.BuiltInReference;
import dev.lockstep.harness.reference.Reference;
import dev.lockstep.harness.reference.StaffReference;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries inputs on the submission, each against the reference's answer. */
final class Trials implements AutoCloseable {
  /** Many cuts make a loop endless, and this must be detected quickly. */
  private static final int PROGRAM_STEPS = 4_000_000;

  private final Suite suite;
  private final Sandbox sandbox;
  private final Runner runner;
  private final Examiner examiner;
  private final SearchBudget searchBudget;
  private final Limits quick;
  private @Nullable Reference staffs;

  Trials(Suite suite, Sandbox sandbox, Runner runner, SearchBudget searchBudget) {
    Limits limits = suite.assignment().limits();
    this.suite = suite;
    this.sandbox = sandbox;
    this.runner = runner;
    this.examiner = new Examiner(runner);
    this.searchBudget = searchBudget;
    this.quick = limits.withProgramSteps(Math.min(limits.programSteps(), PROGRAM_STEPS));
  }

  /** Empty unless the input has exactly one right answer. */
  Optional<CaseKey> key(Subject.Case like, Question question) throws SandboxException {
    try {
      return Optional.of(
          new CaseKey(like.group, question, reference(like).answer(like.group, question)));
    } catch (UnfitTestException e) {
      return Optional.empty();
    }
  }

  /** The key by which a visible case was scored. */
  CaseKey key(Subject.Case scored) {
    return suite.key(scored.test);
  }

  private Reference reference(Subject.Case like) throws SandboxException {
    if (like.group.answers() == Group.Origin.BUILT_IN) {
      return new BuiltInReference(quick);
    }
    searchBudget.awaitTurn();
    if (staffs == null) {
      try {
        staffs = StaffReference.open(suite.assignment(), sandbox);
      } catch (InvalidAssignmentException e) {
        throw new SandboxException(e.getMessage());
      }
    }
    // Asking the staff's compiler costs as much as asking the student's.
    searchBudget.charge(0);
    return staffs;
  }

  /** With short cuts, so a failure must be {@link #confirm confirmed} before anyone sees it. */
  Examiner.Attempt probe(Subject.Case like, CaseKey key) throws SandboxException {
    searchBudget.awaitTurn();
    return noted(like, examiner.probe(key, quick));
  }

  /**
   * An ordinary fresh run with the full limits. Empty if the input passes, or the staff veto it.
   */
  Optional<Failure> confirm(Subject.Case like, CaseKey key) throws SandboxException {
    searchBudget.awaitTurn();
    Examiner.Attempt attempt = noted(like, examiner.examine(key));
    return attempt.judgement().passed() || isVetoed(like, key)
        ? Optional.empty()
        : Optional.of(Failure.of(like, attempt));
  }

  /** A probe, and then a fresh run if that fails. */
  Optional<Failure> failure(Subject.Case like, CaseKey key) throws SandboxException {
    return probe(like, key).judgement().passed() ? Optional.empty() : confirm(like, key);
  }

  /** Shows how long the compiler takes, and whether the short cuts change its answer. */
  void calibrate(Subject.Case scored) throws SandboxException {
    searchBudget.awaitTurn();
    Judgement fresh = noted(scored, examiner.examine(key(scored))).judgement();
    Judgement probed =
        noted(scored, examiner.probe(key(scored), suite.assignment().limits())).judgement();
    if (probed.verdict() != fresh.verdict()) {
      runner.distrustShortCuts();
    }
  }

  boolean isVetoed(Subject.Case like, CaseKey key) throws SandboxException {
    return !Arrays.equals(key.question().file(), like.test.question().file())
        && like.subject().language.isVetoed(key.question(), key.expected());
  }

  private Examiner.Attempt noted(Subject.Case like, Examiner.Attempt attempt) {
    searchBudget.charge(attempt.run().cpuMillis());
    like.subject().anyPassed |= attempt.judgement().passed();
    // Each further try might cost a whole build.
    if (examiner.hasLostItsSandbox()) {
      searchBudget.drop();
    }
    return attempt;
  }

  @Override
  public void close() {
    if (staffs != null) {
      staffs.close();
    }
  }
}
