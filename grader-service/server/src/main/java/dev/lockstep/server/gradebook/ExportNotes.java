package dev.lockstep.server.gradebook;

import static java.util.stream.Collectors.joining;

import dev.lockstep.server.course.Person;
import dev.lockstep.server.web.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What Canvas or Moodle will do with an export that staff may not expect. */
final class ExportNotes {
  private static final int NAMES_SHOWN = 10;

  private ExportNotes() {}

  static List<String> about(Sheet sheet, Sheet.Format format, Sheet.Missing missing) {
    List<String> notes = new ArrayList<>();
    if (!sheet.sharedIds().isEmpty()) {
      notes.add(sharedIds(sheet));
    }
    if (format == Sheet.Format.PLAIN) {
      return notes;
    }
    List<Sheet.Row> rows = sheet.exported(missing);
    long blanks =
        rows.stream()
            .flatMap(row -> Sheet.scores(row, missing).stream())
            .filter(Objects::isNull)
            .count();
    if (blanks > 0) {
      notes.add(
          "The file has %s. In %s, a blank erases the grade that is there. To keep such grades, export one assignment at a time, and leave out students with no score."
              .formatted(
                  Formats.count(blanks, "blank score"),
                  format == Sheet.Format.CANVAS ? "Canvas" : "Moodle"));
    }
    if (format == Sheet.Format.MOODLE) {
      notes.add(unknownUsers(rows));
      long extra =
          rows.stream()
              .flatMap(row -> row.grades().stream())
              .filter(
                  grade -> grade.score() != null && grade.score().compareTo(grade.maximum()) > 0)
              .count();
      if (extra > 0) {
        notes.add(
            "Extra credit takes "
                + Formats.count(extra, "score")
                + " over the maximum. Moodle must allow such grades, or it refuses the file.");
      }
      notes.add(
          "Moodle also refuses the whole file if one score is over its own maximum for that item. Set these maximums there first: "
              + sheet.assignments().stream()
                  .map(work -> Formats.points(work.maximum()) + " for " + work.title())
                  .collect(joining(", "))
              + ".");
    }
    return notes;
  }

  static String sharedIds(Sheet sheet) {
    return String.join(" ", sheet.sharedIds())
        + " One row could erase the other's grade, so nothing is exported until you merge them under People, or import a roster that corrects the ID.";
  }

  private static String unknownUsers(List<Sheet.Row> rows) {
    List<String> byHand =
        rows.stream()
            .map(Sheet.Row::person)
            .filter(person -> person.email().isEmpty() && person.studentNumber().isEmpty())
            .map(Person::username)
            .toList();
    String rule = "Moodle refuses the whole file if it does not know one of its users.";
    return byHand.isEmpty()
        ? rule
        : rule
            + " These have no email address and no ID number, so only their username can match: "
            + byHand.stream().limit(NAMES_SHOWN).collect(joining(", "))
            + (byHand.size() > NAMES_SHOWN
                ? " and " + (byHand.size() - NAMES_SHOWN) + " more."
                : ".");
  }
}
