package dev.lockstep.server.git;

import dev.lockstep.harness.print.BugText;
import dev.lockstep.harness.print.CaseText;
import dev.lockstep.harness.print.Palette;
import dev.lockstep.harness.report.FoundBug;
import dev.lockstep.harness.report.Report;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.diagnosis.BugNotes;
import dev.lockstep.server.diagnosis.Diagnoses;
import dev.lockstep.server.feedback.Results;
import dev.lockstep.server.feedback.ShownResult;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.queue.Status;
import dev.lockstep.server.queue.WorkerRegister;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.submission.Receipts;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** What a student's terminal shows after a push: progress, the score, the bugs and a link. */
@Component
class PushMessages {
  private static final int LONG_QUEUE = 5;
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration SEARCH_PATIENCE = Duration.ofSeconds(30);
  private static final int BUGS_IN_FULL = 3;
  private static final Duration QUIET = Duration.ofSeconds(5);

  /** A waiting push holds one of the server's threads, and uploads must always find one. */
  private final Semaphore waiting = new Semaphore(40);

  private final Results results;
  private final Receipts receipts;
  private final Gradebook gradebook;
  private final WorkerRegister workers;
  private final Site site;
  private final BugNotes notes;

  PushMessages(
      Results results,
      Receipts receipts,
      Gradebook gradebook,
      WorkerRegister workers,
      Site site,
      BugNotes notes) {
    this.notes = notes;
    this.results = results;
    this.receipts = receipts;
    this.gradebook = gradebook;
    this.workers = workers;
    this.site = site;
  }

  void follow(Visit visit, Coursework work, long submission, Consumer<String> terminal) {
    Receipt receipt = receipts.find(submission).orElseThrow();
    Standing standing =
        gradebook.of(work, visit.account().id(), Visibility.of(visit)).standing(submission);
    terminal.accept(
        "Submission "
            + submission
            + " arrived "
            + Formats.exactTime(receipt.arrivedAt(), work.course().zone())
            + ".");
    receipt.omissions().forEach(terminal);
    if (standing.closed()) {
      terminal.accept("The assignment has closed, so it counts only if you get an extension.");
    } else if (standing.daysLate() > 0) {
      terminal.accept("It is " + Formats.count(standing.daysLate(), "day") + " late.");
    }
    ShownResult result = awaitResult(() -> results.of(visit, work, receipt), terminal);
    if (!result.status().isPending()) {
      describe(result).forEach(terminal);
      followSearch(work, () -> results.of(visit, work, receipt), terminal);
    }
    terminal.accept(site.absolute(visit.link("submissions", submission)));
  }

  private ShownResult awaitResult(Supplier<ShownResult> current, Consumer<String> terminal) {
    Instant giveUp = Instant.now().plus(PATIENCE);
    boolean mayWait = waiting.tryAcquire();
    try {
      String said = "";
      Instant saidAt = Instant.now();
      while (true) {
        ShownResult result = current.get();
        if (!result.status().isPending()) {
          return result;
        }
        // A rising count is printed only now and then. Regular output also stops a proxy from
        // closing the connection.
        String stage = result.note().replaceAll("\\d+", "");
        if (!stage.equals(said) || saidAt.plus(QUIET).isBefore(Instant.now())) {
          said = stage;
          saidAt = Instant.now();
          terminal.accept(result.note());
        }
        boolean far =
            result.place() != null && (result.place() > LONG_QUEUE || !workers.isAnyAlive());
        if (far || !mayWait || Instant.now().isAfter(giveUp)) {
          terminal.accept("The result will be at:");
          return result;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(400));
      }
    } finally {
      if (mayWait) {
        waiting.release();
      }
    }
  }

  private static List<String> describe(ShownResult result) {
    List<String> lines = new ArrayList<>(List.of("", result.headline()));
    Report report = result.report();
    if (report.message() != null) {
      lines.add(report.message());
    }
    if (result.status() == Status.BUILD_FAILED && report.buildLog() != null) {
      lines.addAll(Printable.headAndTail(report.buildLog(), 2_000).lines().toList());
    }
    return lines;
  }

  /** Prints each bug as it is found, for as long as a student can be expected to wait. */
  private void followSearch(
      Coursework work, Supplier<ShownResult> current, Consumer<String> terminal) {
    Instant start = Instant.now();
    Instant saidAt = start;
    Set<String> printed = new HashSet<>();
    boolean mayWait = waiting.tryAcquire();
    try {
      ShownResult result = current.get();
      if (result.isSearching()) {
        terminal.accept(
            "Looking for bugs. The push is done and the score is final, so you can press Ctrl-C.");
      }
      while (true) {
        for (FoundBug bug : result.diagnosis().bugs()) {
          if ((bug.finished() || !result.isSearching())
              && printed.size() < BUGS_IN_FULL
              && printed.add(bug.key())) {
            describe(work, bug).forEach(terminal);
            saidAt = Instant.now();
          }
        }
        Duration patience = result.search() == Diagnoses.State.QUEUED ? QUIET : SEARCH_PATIENCE;
        if (!result.isSearching() || !mayWait || Instant.now().isAfter(start.plus(patience))) {
          conclude(result).forEach(terminal);
          return;
        }
        if (saidAt.plus(QUIET).isBefore(Instant.now())) {
          terminal.accept("Still looking.");
          saidAt = Instant.now();
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(400));
        result = current.get();
      }
    } finally {
      if (mayWait) {
        waiting.release();
      }
    }
  }

  private List<String> describe(Coursework work, FoundBug bug) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(BugText.of(bug, Palette.PLAIN));
    for (BugNotes.Note note : notes.of(work.course(), List.of(bug.key())).values()) {
      String said = (note.name().isEmpty() ? "" : note.name() + ". ") + note.hint();
      Printable.block(said.isEmpty() ? "" : "From the staff: " + said, 2_200)
          .lines()
          .forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  private static List<String> conclude(ShownResult result) {
    List<String> lines = new ArrayList<>(List.of(""));
    ShownResult.Failure first = result.firstToFix();
    if (first != null) {
      lines.add("Fix this first, in " + first.group().name() + ":");
      lines.addAll(CaseText.of(first.result(), Palette.PLAIN));
    }
    lines.addAll(BugText.summary(result.diagnosis(), Palette.PLAIN));
    lines.add(result.isSearching() ? "The search continues. Its results will be at:" : "");
    return lines;
  }
}
