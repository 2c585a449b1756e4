package dev.lockstep.server.worker;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.grade.Progress;
import dev.lockstep.harness.report.CaseResult;
import java.time.Duration;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * Tells the database how far a grading has come, and says nothing about verdicts or hidden cases.
 */
final class ProgressNotes implements Progress {
  private static final Duration BETWEEN_COUNTS = Duration.ofMillis(400);

  private final Consumer<String> notes;

  private final int visibleCases;
  private int finished;
  private String last = "";
  private long lastAt;

  ProgressNotes(Assignment assignment, Consumer<String> notes) {
    this.notes = notes;

    this.visibleCases =
        assignment.groups().stream()
            .filter(group -> !group.hidden())
            .mapToInt(group -> group.tests().size())
            .sum();
  }

  @Override
  public void building() {
    say("Building");
  }

  @Override
  public void finished(Group group, CaseResult result) {
    finished++;
    if (group.hidden()) {
      say("Running the hidden tests");
    } else if (System.nanoTime() - lastAt >= BETWEEN_COUNTS.toNanos()) {
      say("Ran " + finished + " of " + visibleCases + " visible tests");
    }
  }

  /** An outage of the database must not spoil a grading that could be stored once it is over. */
  private void say(String note) {
    if (!note.equals(last)) {
      last = note;
      try {
        notes.accept(note);
      } catch (DataAccessException e) {
        LoggerFactory.getLogger(ProgressNotes.class).debug("Progress was not recorded", e);
      }
      lastAt = System.nanoTime();
    }
  }
}
