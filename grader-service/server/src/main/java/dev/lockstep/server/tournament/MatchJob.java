package dev.lockstep.server.tournament;

import static java.util.stream.Collectors.toMap;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.tournament.Referee;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.background.BackgroundJob;
import dev.lockstep.server.files.StoredTrees;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Runs a tournament's new pairs, one compiler at a time. While it is open, it looks for more. */
@Service
class MatchJob implements BackgroundJob {
  private static final Logger LOG = LoggerFactory.getLogger(MatchJob.class);
  private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);
  private static final Duration UNTIL_CHECKED = Duration.ofSeconds(2);

  private static final int TRIES = 3;

  private final Tournaments tournaments;
  private final StudentTests tests;
  private final Compilers compilers;
  private final Matrix matrix;
  private final Courseworks courseworks;
  private final Contents contents;
  private final StoredTrees trees;

  MatchJob(
      Tournaments tournaments,
      StudentTests tests,
      Compilers compilers,
      Matrix matrix,
      Courseworks courseworks,
      Contents contents,
      StoredTrees trees) {
    this.tournaments = tournaments;
    this.tests = tests;
    this.compilers = compilers;
    this.matrix = matrix;
    this.courseworks = courseworks;
    this.contents = contents;
    this.trees = trees;
  }

  @Override
  public TaskDescriptor<Void> task() {
    return Tournaments.TASK;
  }

  @Override
  public Optional<Duration> attempt(long ticket, Sandbox sandbox, BooleanSupplier mayGoOn) {
    if (!tournaments.exists(ticket)) {
      return Optional.empty();
    }
    Coursework work = courseworks.get(ticket);
    Rules rules = tournaments.require(work);
    try {
      var referee = new Referee(contents.suite(work.version(), sandbox), rules.groupName());
      tests.recheckOutdated(work);
      List<Compilers.Compiler> all = compilers.of(work);
      runNewPairs(work, referee, all, sandbox, mayGoOn);
      tournaments.reportProblem(work, "");
      if (matrix.rescore(work, all) > 0) {
        return Optional.of(Duration.ZERO);
      }
      if (tests.awaitChecks(work)) {
        return Optional.of(UNTIL_CHECKED);
      }
    } catch (InvalidAssignmentException
        | SandboxException
        | RefusedException
        | RuntimeException e) {
      LOG.warn("The tournament of assignment {} cannot go on: {}", ticket, e.toString());
      tournaments.reportProblem(work, String.valueOf(e.getMessage()));
    }
    return Optional.of(BETWEEN_LOOKS).filter(unused -> rules.isOpen());
  }

  /** The compiler with the most pairs left goes first, since each turn costs it a build. */
  private void runNewPairs(
      Coursework work,
      Referee referee,
      List<Compilers.Compiler> all,
      Sandbox sandbox,
      BooleanSupplier mayGoOn)
      throws SandboxException {
    Map<Long, Long> left = matrix.pairsLeft(work, all);
    Instant end = Instant.now().plus(TURN);
    for (Compilers.Compiler compiler :
        all.stream()
            .filter(each -> left.containsKey(each.id()))
            .sorted(Comparator.comparing(each -> -left.getOrDefault(each.id(), 0L)))
            .toList()) {
      if (Instant.now().isAfter(end) || !mayGoOn.getAsBoolean()) {
        return;
      }
      List<Referee.Trial> trials = matrix.trialsFor(work, compiler);
      boolean ran = false;
      // A sandbox may fail for a moment, and a pair that is passed over is never run again.
      for (int tries = 0; tries < TRIES && !ran; tries++) {
        ran = tryToRun(work, referee, compiler, trials, sandbox, mayGoOn);
      }
      if (!ran) {
        passOver(compiler, trials);
      }
    }
  }

  private boolean tryToRun(
      Coursework work,
      Referee referee,
      Compilers.Compiler compiler,
      List<Referee.Trial> trials,
      Sandbox sandbox,
      BooleanSupplier mayGoOn)
      throws SandboxException {
    try {
      Submission submission = contents.of(work.version()).submission(trees.load(compiler.files()));
      matrix.store(compiler, referee.run(submission, trials, sandbox, TURN, mayGoOn));
      return true;
    } catch (RefusedException e) {
      // It was handed in to an older version, which asked for other files.
      return false;
    } catch (SandboxException e) {
      BackgroundJob.rethrowIfGeneral(e, contents.of(work.version()), sandbox, mayGoOn);
      return false;
    }
  }

  private void passOver(Compilers.Compiler compiler, List<Referee.Trial> trials) {
    matrix.store(
        compiler,
        trials.stream().collect(toMap(Referee.Trial::id, unused -> Referee.TrialVerdict.NOT_RUN)));
  }
}
