package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.IntSupplier;

/** Grades submissions, each in a sandbox of its own. Thread-safe. */
public final class Grader {
  /** The most that one grading uses beside its own. */
  public static final int MOST_EXTRA_CORES = 3;

  private static final System.Logger LOG = System.getLogger(Grader.class.getName());

  private final Sandbox sandbox;

  private final IntSupplier idleCores;

  /** One that runs a submission's cases one after another. */
  public Grader(Sandbox sandbox) {
    this(sandbox, () -> 0);
  }

  /**
   * One that runs cases side by side when it can.
   *
   * @param idleCores how many cores a grading may use at this moment, beside its own
   */
  public Grader(Sandbox sandbox, IntSupplier idleCores) {
    this.sandbox = sandbox;
    this.idleCores = idleCores;
  }

  /** Never throws: whatever goes wrong on our side ends as {@link Outcome.GraderFailed}. */
  public Outcome grade(Suite suite, Submission submission, Progress progress) {
    return grade(
        suite.assignment(), CompletableFuture.completedFuture(suite), submission, progress);
  }

  /** The same while the answer keys are still being made. The build does not wait for them. */
  public Outcome grade(
      Assignment assignment, Future<Suite> keys, Submission submission, Progress progress) {
    try (Runner runner = Runner.ofStudent(sandbox, assignment, submission)) {
      return new Grading(assignment, runner, progress).run(keys, idleCores);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Outcome.GraderFailed("Grading was interrupted.");
    } catch (ExecutionException e) {
      return new Outcome.GraderFailed("The answer keys cannot be made: " + e.getCause());
    } catch (SandboxException e) {
      return new Outcome.GraderFailed(e.getMessage());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      LOG.log(System.Logger.Level.ERROR, "Grading failed", e);
      return new Outcome.GraderFailed("Lockstep has a bug, or too little memory: " + e);
    }
  }
}
