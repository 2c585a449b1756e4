package dev.lockstep.server.similar;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.similar.Emissions;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.background.BackgroundJob;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.web.Formats;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Takes a search from start to end. Staff can read the source code's pairs long before the end. */
@Service
class SearchJob implements BackgroundJob {
  private static final Logger LOG = LoggerFactory.getLogger(SearchJob.class);
  private static final int MOST_STARTS = 4;
  private static final Duration RETRY = Duration.ofSeconds(10);

  private final Searches searches;
  private final Comparer comparer;
  private final Works works;
  private final Behaviours behaviours;
  private final Courseworks courseworks;
  private final Contents contents;
  private final StoredTrees trees;

  SearchJob(
      Searches searches,
      Comparer comparer,
      Works works,
      Behaviours behaviours,
      Courseworks courseworks,
      Contents contents,
      StoredTrees trees) {
    this.searches = searches;
    this.comparer = comparer;
    this.works = works;
    this.behaviours = behaviours;
    this.courseworks = courseworks;
    this.contents = contents;
    this.trees = trees;
  }

  @Override
  public TaskDescriptor<Void> task() {
    return Searches.TASK;
  }

  @Override
  public Optional<Duration> attempt(long ticket, Sandbox sandbox, BooleanSupplier mayGoOn) {
    Searches.Job job = searches.take(ticket).orElse(null);
    if (job == null) {
      return Optional.empty();
    }
    if (job.starts() > MOST_STARTS) {
      searches.report(job, Searches.State.FAILED, "Its worker stopped " + MOST_STARTS + " times.");
      return Optional.empty();
    }
    try {
      advance(job, sandbox, mayGoOn);
      return Optional.of(Duration.ZERO);
    } catch (InvalidAssignmentException
        | SandboxException
        | RefusedException
        | RuntimeException e) {
      LOG.warn(
          "The search for similar work in assignment {} failed: {}",
          job.assignmentId(),
          e.toString());
      if (job.starts() == MOST_STARTS) {
        searches.report(job, Searches.State.FAILED, String.valueOf(e.getMessage()));
      }
      return Optional.of(RETRY);
    }
  }

  private void advance(Searches.Job job, Sandbox sandbox, BooleanSupplier mayGoOn)
      throws InvalidAssignmentException, SandboxException, RefusedException {
    Coursework work = courseworks.get(job.assignmentId());
    Suite suite = contents.suite(work.version(), sandbox);
    var emissions = new Emissions(suite);
    List<Work> waiting =
        emissions.isEmpty() ? List.of() : behaviours.notYetRun(work, works.counted(work));
    if (job.state() == Searches.State.COMPARING || waiting.isEmpty()) {
      Searches.State next =
          waiting.isEmpty() ? Searches.State.DONE : Searches.State.RUNNING_COMPILERS;
      comparer.compare(work, mayGoOn).ifPresent(found -> searches.store(job, found, next));
      return;
    }
    Instant end = Instant.now().plus(TURN);
    for (int i = 0; i < waiting.size() && Instant.now().isBefore(end); i++) {
      Optional<Map<String, String>> digests = emittedBy(waiting.get(i), suite, sandbox, mayGoOn);
      if (digests.isEmpty()) {
        return;
      }
      behaviours.storeEmitted(work, waiting.get(i), digests.get());
      if (!searches.report(
          job, job.state(), Formats.count(waiting.size() - i - 1L, "compiler") + " to go.")) {
        return;
      }
    }
  }

  private Optional<Map<String, String>> emittedBy(
      Work compiler, Suite suite, Sandbox sandbox, BooleanSupplier mayGoOn)
      throws SandboxException {
    try {
      return new Emissions(suite)
          .of(suite.assignment().submission(trees.load(compiler.files())), sandbox, mayGoOn);
    } catch (RefusedException e) {
      // It was handed in to an older version, which asked for other files.
      return Optional.of(Map.of());
    } catch (SandboxException e) {
      BackgroundJob.rethrowIfGeneral(e, suite.assignment(), sandbox, mayGoOn);
      return Optional.of(Map.of());
    }
  }
}
