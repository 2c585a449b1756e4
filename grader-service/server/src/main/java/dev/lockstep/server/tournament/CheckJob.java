package dev.lockstep.server.tournament;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.tournament.Referee;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.background.BackgroundJob;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Has the reference check one test. */
@Service
class CheckJob implements BackgroundJob {
  private static final Logger LOG = LoggerFactory.getLogger(CheckJob.class);
  private static final int MOST_STARTS = 3;
  private static final Duration RETRY = Duration.ofSeconds(5);
  private static final Duration SLOW_RETRY = Duration.ofMinutes(1);

  private final StudentTests tests;
  private final Tournaments tournaments;
  private final Courseworks courseworks;
  private final Contents contents;

  CheckJob(
      StudentTests tests, Tournaments tournaments, Courseworks courseworks, Contents contents) {
    this.tests = tests;
    this.tournaments = tournaments;
    this.courseworks = courseworks;
    this.contents = contents;
  }

  @Override
  public TaskDescriptor<Void> task() {
    return StudentTests.CHECK;
  }

  @Override
  public Optional<Duration> attempt(long ticket, Sandbox sandbox, BooleanSupplier mayGoOn) {
    if (!mayGoOn.getAsBoolean()) {
      return Optional.of(Duration.ZERO);
    }
    StudentTests.Check check = tests.take(ticket).orElse(null);
    if (check == null) {
      return Optional.empty();
    }
    if (check.starts() > MOST_STARTS && !check.wasValid()) {
      return giveUp(check, "Its worker stopped " + MOST_STARTS + " times.");
    }
    Coursework work = courseworks.get(check.assignmentId());
    try {
      var referee =
          new Referee(
              contents.suite(work.version(), sandbox), tournaments.require(work).groupName());
      Referee.Ruling ruling = referee.check(check.entry(), sandbox);
      if (!mayGoOn.getAsBoolean()) {
        return Optional.of(Duration.ZERO);
      }
      if (ruling instanceof Referee.Invalid invalid) {
        tests.refuse(check, StudentTest.State.INVALID, invalid.reason(), invalid.staffReason());
      } else {
        tests.accept(check, work.version(), (Referee.Valid) ruling);
      }
      return Optional.empty();
    } catch (InvalidAssignmentException
        | SandboxException
        | RefusedException
        | RuntimeException
        | StackOverflowError e) {
      LOG.warn("Checking test {} failed on our side: {}", ticket, e.toString());
      if (check.wasValid()) {
        // Our failure must not take away a test that has earned points.
        return Optional.of(SLOW_RETRY);
      }
      return check.starts() < MOST_STARTS ? Optional.of(RETRY) : giveUp(check, e.toString());
    }
  }

  private Optional<Duration> giveUp(StudentTests.Check check, String why) {
    tests.refuse(
        check,
        StudentTest.State.UNCHECKED,
        "Lockstep could not check this test. It is not your fault,"
            + " and it did not use one of your checks. Send it again later.",
        why);
    return Optional.empty();
  }
}
