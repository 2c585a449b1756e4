package dev.lockstep.server.gradebook;

import static java.util.stream.Collectors.joining;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.function.BiPredicate;
import org.springframework.stereotype.Component;

/** The rule for when a sheet of grades is final, and so can be exported with no warning. */
@Component
class ExportRule {
  private static final String ADVICE =
      " Export later, or tick \"Export even if grading is unfinished\".";

  private final AwaitedWork awaited;

  ExportRule(AwaitedWork awaited) {
    this.awaited = awaited;
  }

  /** Refuses a sheet in which a grade may still change, and says why. */
  void requireFinal(Sheet sheet) {
    if (sheet.pending() > 0) {
      throw Refusal.conflict(
          Formats.count(sheet.pending(), "grade")
              + " may still change: submissions are waiting, or need a retry on the queue page."
              + ADVICE);
    }
    if (sheet.unmarked() > 0) {
      throw Refusal.conflict(
          Formats.count(sheet.unmarked(), "grade")
              + " may still change: marking by hand is not finished."
              + ADVICE);
    }
    String waiting =
        sheet.assignments().stream()
            .flatMap(work -> awaited.students(work).stream())
            .distinct()
            .sorted()
            .collect(joining(", "));
    if (!waiting.isEmpty()) {
      throw Refusal.conflict(
          "Pushes by " + waiting + " have not been fetched from their forge yet." + ADVICE);
    }
  }

  /** Tells whether one student's grade in an assignment may still change. */
  BiPredicate<String, Grade> mayStillChange(Coursework work) {
    List<String> waiting = awaited.students(work);
    return (username, grade) ->
        grade.isPending() || grade.awaitsMarking() || waiting.contains(username);
  }
}
