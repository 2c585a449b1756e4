package dev.lockstep.server.worker;

import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.diagnose.Diagnoser;
import dev.lockstep.harness.diagnose.Watcher;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.report.Diagnosis;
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
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.TransactionException;

/** Takes one diagnosis from start to end. */
@Service
class RunDiagnoser {
  private static final Logger LOG = LoggerFactory.getLogger(RunDiagnoser.class);
  private static final int MOST_STARTS = 5;
  private static final Duration RETRY = Duration.ofSeconds(10);
  private static final long BETWEEN_LOOKS_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final Diagnoses diagnoses;
  private final Runs runs;
  private final Outcomes outcomes;
  private final Courseworks courseworks;
  private final Contents contents;
  private final StoredTrees trees;

  /** Separate from those of scoring, since a paused diagnosis keeps its place. */
  private final LargeSubmissions large = new LargeSubmissions(1);

  RunDiagnoser(
      Diagnoses diagnoses,
      Runs runs,
      Outcomes outcomes,
      Courseworks courseworks,
      Contents contents,
      StoredTrees trees) {
    this.diagnoses = diagnoses;
    this.runs = runs;
    this.outcomes = outcomes;
    this.courseworks = courseworks;
    this.contents = contents;
    this.trees = trees;
  }

  /** Returns when to try again, if the diagnosis has not ended. */
  Optional<Duration> attempt(long runId, Sandbox sandbox, Turns turns, BooleanSupplier stopping) {
    Diagnoses.Job job = diagnoses.start(runId).orElse(null);
    if (job == null) {
      return Optional.empty();
    }
    boolean ended = true;
    boolean cutShort = true;
    try (Turns.Place place = turns.diagnose()) {
      var watcher = new Storing(job, place, stopping);
      if (job.starts() <= MOST_STARTS && watcher.mayGoOn()) {
        diagnose(job, sandbox, watcher);
        cutShort = watcher.superseded;
      }
      ended = !watcher.lostTheDatabase;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      ended = false;
    } catch (InvalidAssignmentException
        | SandboxException
        | RefusedException
        | IllegalStateException e) {
      if (!stopping.getAsBoolean()) {
        LOG.warn("The diagnosis of run {} failed on our side: {}", runId, e.getMessage());
      }
      ended = false;
    }
    ended &= !stopping.getAsBoolean();
    diagnoses.end(job, ended ? Diagnoses.State.DONE : Diagnoses.State.QUEUED, cutShort);
    return ended ? Optional.empty() : Optional.of(RETRY);
  }

  private void diagnose(Diagnoses.Job job, Sandbox sandbox, Watcher watcher)
      throws InterruptedException, InvalidAssignmentException, SandboxException, RefusedException {
    try (LargeSubmissions.Held held = large.hold(() -> trees.load(job.files()))) {
      Suite suite = contents.suite(courseworks.version(job.versionId()), sandbox);
      Outcome.Graded scored = outcomes.visiblePartOf(runs.get(job.runId()));
      watcher.found(
          new Diagnoser(sandbox)
              .diagnose(
                  suite,
                  suite.assignment().submission(held.files()),
                  scored,
                  diagnoses.historyOf(job),
                  watcher));
    }
  }

  /**
   * Stores each finding, pauses for scoring, and ends the search when the student hands in again.
   */
  private final class Storing implements Watcher {
    private final Diagnoses.Job job;
    private final Turns.Place place;
    private final BooleanSupplier stopping;
    private long nextLook = System.nanoTime();
    private boolean superseded;
    private boolean lostTheDatabase;

    Storing(Diagnoses.Job job, Turns.Place place, BooleanSupplier stopping) {
      this.job = job;
      this.place = place;
      this.stopping = stopping;
    }

    /**
     * A signal that stops the worker may have hit the sandbox too, so later findings are not
     * trusted.
     */
    @Override
    public void found(Diagnosis soFar) {
      if (!stopping.getAsBoolean() && !soFar.equals(Diagnosis.NONE)) {
        usingTheDatabase(() -> diagnoses.store(job, soFar));
      }
    }

    @Override
    public boolean mayGoOn() {
      return place.await(() -> !stopping.getAsBoolean() && !isSuperseded() && !lostTheDatabase);
    }

    private boolean isSuperseded() {
      if (!superseded && System.nanoTime() - nextLook >= 0) {
        usingTheDatabase(() -> superseded = diagnoses.isSuperseded(job));
        nextLook = System.nanoTime() + BETWEEN_LOOKS_NANOS;
      }
      return superseded;
    }

    /** The search would treat a failure here as a bug of its own, and end as if it were done. */
    private void usingTheDatabase(Runnable work) {
      try {
        work.run();
      } catch (DataAccessException | TransactionException e) {
        LOG.warn("The diagnosis of run {} will start again: {}", job.runId(), e.getMessage());
        lostTheDatabase = true;
      }
    }
  }
}
