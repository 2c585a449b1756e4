package dev.lockstep.server.git;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.submission.Intake;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import org.eclipse.jgit.transport.PostReceiveHook;
import org.eclipse.jgit.transport.PreReceiveHook;
import org.eclipse.jgit.transport.ReceiveCommand;
import org.eclipse.jgit.transport.ReceivePack;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * One push. The submission is stored before {@code main} moves, and a commit that is not a valid
 * submission is rejected, so a push to {@code main} succeeds exactly when it has handed something
 * in.
 */
final class Push implements PreReceiveHook, PostReceiveHook {
  private static final Logger LOG = LoggerFactory.getLogger(Push.class);

  private final Visit visit;
  private final Coursework work;
  private final Instant arrival;
  private final Intake intake;
  private final PushMessages messages;
  private @Nullable Long submission;

  Push(Visit visit, Coursework work, Instant arrival, Intake intake, PushMessages messages) {
    this.visit = visit;
    this.work = work;
    this.arrival = arrival;
    this.intake = intake;
    this.messages = messages;
  }

  @Override
  public void onPreReceive(ReceivePack git, Collection<ReceiveCommand> commands) {
    Optional<ReceiveCommand> main =
        commands.stream()
            .filter(command -> command.getRefName().equals(HostedRepositories.MAIN))
            .findAny();
    if (main.isEmpty()) {
      git.sendMessage(
          "Nothing is handed in: only the branch main is graded. Try: git push origin HEAD:main");
    } else if (main.get().getType() == ReceiveCommand.Type.DELETE) {
      main.get().setResult(ReceiveCommand.Result.REJECTED_OTHER_REASON, "main cannot be deleted");
    } else {
      handIn(git, main.get());
    }
  }

  private void handIn(ReceivePack git, ReceiveCommand main) {
    String complaint;
    try {
      submission =
          intake.accept(
              work,
              visit.account().id(),
              arrival,
              "git push of " + main.getNewId().name(),
              () -> Snapshot.of(git.getRepository(), main.getNewId(), ""));
      return;
    } catch (RefusedException e) {
      complaint = e.getMessage() + " Unfinished work can go on another branch.";
    } catch (IOException | RuntimeException e) {
      LOG.error("A push could not be stored", e);
      complaint = "Lockstep could not store this. It is not your fault. Push again.";
    }
    git.sendMessage(complaint);
    main.setResult(ReceiveCommand.Result.REJECTED_OTHER_REASON, "not handed in");
  }

  @Override
  public void onPostReceive(ReceivePack git, Collection<ReceiveCommand> commands) {
    if (submission == null) {
      return;
    }
    try {
      messages.follow(visit, work, submission, line -> say(git, line));
    } catch (UncheckedIOException | DataAccessException e) {
      git.sendMessage("It is handed in, but its result cannot be shown here.");
    }
  }

  private static void say(ReceivePack git, String line) {
    git.sendMessage(line);
    try {
      git.getMessageOutputStream().flush();
    } catch (IOException hungUp) {
      throw new UncheckedIOException(hungUp);
    }
  }
}
