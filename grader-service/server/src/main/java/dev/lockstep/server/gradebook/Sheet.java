package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Person;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The grades of a class in some assignments, and the files in which other systems take them. */
record Sheet(List<Coursework> assignments, List<Row> rows) {
  /** A student, with a grade for each of the sheet's assignments. */
  record Row(Person person, List<Grade> grades) {
    public BigDecimal total() {
      return grades.stream()
          .flatMap(grade -> Stream.ofNullable(grade.score()))
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  public BigDecimal maximum() {
    return assignments.stream().map(Coursework::maximum).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** How many grades may still change, because their submission is not marked by hand. */
  long unmarked() {
    return rows.stream().flatMap(row -> row.grades().stream()).filter(Grade::awaitsMarking).count();
  }

  enum Format {
    PLAIN,
    CANVAS,
    MOODLE
  }

  /** What is written for a student with no score. A blank erases a grade in Canvas and Moodle. */
  enum Missing {
    BLANK,
    ZERO,
    /** Blank, but a student with no score at all has no row. */
    OMIT
  }

  /** How many grades may still change, because a submission has no result. */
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
              assignments.stream().map(Coursework::maximum).toList()));
    }
    for (Row row : exported(missing)) {
      cells.add(join(identity(format, row.person()), scores(row, missing)));
    }
    return cells;
  }

  /** The rows that an export holds. */
  List<Row> exported(Missing missing) {
    return rows.stream()
        .filter(
            row ->
                missing != Missing.OMIT
                    || row.grades().stream().anyMatch(grade -> grade.score() != null))
        .toList();
  }

  /** A row's cells, with null for a blank. */
  static List<@Nullable BigDecimal> scores(Row row, Missing missing) {
    List<@Nullable BigDecimal> scores = new ArrayList<>();
    for (Grade grade : row.grades()) {
      // Work that still waits for its result is not missing.
      boolean zero = grade.score() == null && missing == Missing.ZERO && !grade.isPending();
      scores.add(zero ? BigDecimal.ZERO : grade.score());
    }
    return scores;
  }

  /**
   * A sentence for each ID that several students have. The later row would overwrite the earlier.
   */
  List<String> sharedIds() {
    Map<String, List<String>> holders = new TreeMap<>();
    for (Row row : rows) {
      row.person()
          .ids()
          .forEach(
              id ->
                  holders
                      .computeIfAbsent(id, unused -> new ArrayList<>())
                      .add(row.person().username()));
    }
    return holders.entrySet().stream()
        .filter(id -> id.getValue().size() > 1)
        .map(id -> String.join(" and ", id.getValue()) + " have the same " + id.getKey() + ".")
        .toList();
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
