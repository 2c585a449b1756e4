package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Person;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grades of a class in some assignments, and the files in which other systems take them. */
record Sheet(List<Coursework> assignments, List<Row> rows) {
  /** A student, with a grade for each of the sheet's assignments. */
  record Row(Person person, List<Grade> grades) {}

  enum Format {
    PLAIN,
    CANVAS,
    MOODLE
  }

  /** What is written for a student with no score. A blank can erase a grade in Canvas. */
  enum Missing {
    BLANK,
    ZERO
  }

  /** How many grades may still move, because a submission has no result. */
  long pending() {
    return rows.stream().flatMap(row -> row.grades().stream()).filter(Grade::isPending).count();
  }

  /** The cells of an export. Canvas knows its identity columns by their position. */
  List<List<@Nullable Object>> cells(Format format, Missing missing, List<String> canvasColumns) {
    List<List<@Nullable Object>> cells = new ArrayList<>();
    List<String> titles =
        assignments.stream()
            .map(work -> format == Format.CANVAS ? canvasTitle(work, canvasColumns) : title(work))
            .toList();
    cells.add(join(identityHeadings(format), titles));
    if (format == Format.CANVAS) {
      cells.add(
          join(
              List.of("Points Possible", "", "", "", ""),
              assignments.stream().map(work -> work.version().maxScore()).toList()));
    }
    for (Row row : rows) {
      List<@Nullable Object> scores = new ArrayList<>();
      for (Grade grade : row.grades()) {
        // Work that still waits for its result is not missing.
        boolean zero = grade.score() == null && missing == Missing.ZERO && !grade.isPending();
        scores.add(zero ? BigDecimal.ZERO : grade.score());
      }
      cells.add(join(identity(format, row.person()), scores));
    }
    return cells;
  }

  private static List<String> identityHeadings(Format format) {
    return switch (format) {
      case PLAIN -> List.of("Username", "Name", "Email", "Student number", "Section");
      case CANVAS -> List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");
      case MOODLE -> List.of("Username", "Email address", "ID number", "Name");
    };
  }

  private static List<String> identity(Format format, Person p) {
    return switch (format) {
      case PLAIN -> List.of(p.username(), p.name(), p.email(), p.studentNumber(), p.section());
      case CANVAS ->
          List.of(p.displayName(), p.canvasId(), p.studentNumber(), p.username(), p.section());
      case MOODLE -> List.of(p.username(), p.email(), p.studentNumber(), p.name());
    };
  }

  /** Two assignments with one title would land in one column. */
  private String title(Coursework work) {
    boolean shared =
        assignments.stream().filter(other -> other.title().equals(work.title())).count() > 1;
    return shared ? work.title() + " [" + work.name() + "]" : work.title();
  }

  private String canvasTitle(Coursework work, List<String> canvasColumns) {
    return canvasColumns.stream()
        .filter(
            column -> {
              String title = column.replaceFirst(" \\(\\d+\\)$", "");
              return title.equalsIgnoreCase(title(work)) || title.equalsIgnoreCase(work.name());
            })
        .findFirst()
        .orElse(title(work));
  }

  private static List<@Nullable Object> join(
      List<String> identity, List<? extends @Nullable Object> rest) {
    List<@Nullable Object> row = new ArrayList<>(identity);
    row.addAll(rest);
    return row;
  }
}
