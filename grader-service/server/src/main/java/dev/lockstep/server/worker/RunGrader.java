package dev.lockstep.server.worker;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.diagnose.Diagnoser;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.Grader;
import dev.lockstep.harness.grade.Progress;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.diagnosis.Diagnoses;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Runs;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes one run from start to result. */
@Service
class RunGrader {
  private static final Logger LOG = LoggerFactory.getLogger(RunGrader.class);
  private static final int MOST_FAULTS = 3;
  private static final int MOST_STARTS = 8;

  private final Runs runs;
  private final Outcomes outcomes;
  private final Diagnoses diagnoses;
  private final TransactionTemplate transaction;
  private final Courseworks courseworks;
  private final Contents contents;
  private final StoredTrees trees;
  private final LargeSubmissions large = new LargeSubmissions();
  private final OffsetDateTime startedAt = OffsetDateTime.now(ZoneOffset.UTC);

  RunGrader(
      Runs runs,
      Outcomes outcomes,
      Diagnoses diagnoses,
      TransactionTemplate transaction,
      Courseworks courseworks,
      Contents contents,
      StoredTrees trees) {
    this.runs = runs;
    this.outcomes = outcomes;
    this.diagnoses = diagnoses;
    this.transaction = transaction;
    this.courseworks = courseworks;
    this.contents = contents;
    this.trees = trees;
  }

  /**
   * Grades a run, unless it has ended.
   *
   * @param stopping whether the process is stopping. A signal that stops it may have hit the
   *     sandbox too, so a result that comes after that is not trusted.
   * @return when to try again, if the run has not ended
   */
  Optional<Duration> attempt(
      long runId, String worker, Sandbox sandbox, Turns turns, BooleanSupplier stopping) {
    Runs.Job job = runs.start(runId, worker).orElse(null);
    if (job == null) {
      return Optional.empty();
    }
    if (job.starts() > MOST_STARTS) {
      String reason = "It was started " + MOST_STARTS + " times, and its worker never finished.";
      return fault(job, reason, true);
    }
    Outcome outcome =
        runs.repeatedBy(job, startedAt)
            .flatMap(outcomes::reusable)
            .orElseGet(() -> grade(job, sandbox, turns));
    if (stopping.getAsBoolean()) {
      return Optional.of(Duration.ZERO);
    }
    if (outcome instanceof Outcome.GraderFailed failed) {
      return fault(job, failed.reason(), job.faults() + 1 >= MOST_FAULTS);
    }
    Assignment assignment = contents.of(courseworks.version(job.versionId()));
    // With nothing left to explain, it can still tell the student which bugs they have fixed.
    boolean needsDiagnosis =
        Diagnoser.isWanted(assignment, outcome)
            || (outcome instanceof Outcome.Graded
                && !assignment.diagnosing().isOff()
                && diagnoses.hadBugsBefore(job.id()));
    transaction.executeWithoutResult(
        unused -> {
          if (runs.finish(job, outcome) && needsDiagnosis) {
            diagnoses.add(job.id(), job.regrade(), (Outcome.Graded) outcome);
          }
        });
    return Optional.empty();
  }

  private Optional<Duration> fault(Runs.Job job, String reason, boolean giveUp) {
    LOG.warn("Run {} failed on our side: {}", job.id(), reason);
    runs.fault(job, reason, giveUp);
    return giveUp ? Optional.empty() : Optional.of(Duration.ofSeconds(2L << (2 * job.faults())));
  }

  private Outcome grade(Runs.Job job, Sandbox sandbox, Turns turns) {
    try (LargeSubmissions.Held held = large.hold(() -> trees.load(job.files()))) {
      Suite suite = contents.suite(courseworks.version(job.versionId()), sandbox);
      Progress progress = new ProgressNotes(suite.assignment(), note -> runs.report(job, note));
      return new Grader(sandbox, turns::idleCores)
          .grade(suite, suite.assignment().submission(held.files()), progress);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Outcome.GraderFailed("Grading was interrupted.");
    } catch (InvalidAssignmentException
        | SandboxException
        | RefusedException
        | IllegalStateException e) {
      // The files were accepted once, so even a refusal is now our failure.
      return new Outcome.GraderFailed(String.valueOf(e.getMessage()));
    }
  }
}
