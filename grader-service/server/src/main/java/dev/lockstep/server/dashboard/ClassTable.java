package dev.lockstep.server.dashboard;

import dev.lockstep.server.course.Member;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Slice;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The students that a search and a section select, in the order that a column gives. */
record ClassTable(String search, String section, String sort, int page) {
  private static final Map<String, Comparator<Gradebook.Line>> COLUMNS =
      Map.of(
          "name", by(line -> line.student().person().displayName().toLowerCase(Locale.ROOT)),
          "section", by(line -> line.student().person().section()),
          "score", by(line -> line.grade().score()),
          "submissions", by(line -> line.grade().history().size()),
          "latest", by(ClassTable::latest));

  /** Reads the query of a page. A column's name with {@code -} before it sorts downwards. */
  static ClassTable of(Map<String, String> query, String defaultSort) {
    return new ClassTable(
        query.getOrDefault("q", ""),
        query.getOrDefault("section", ""),
        query.getOrDefault("sort", defaultSort),
        Input.number("The page", query.getOrDefault("page", "1"), 0, 1_000_000));
  }

  List<Member> select(List<Member> students) {
    return students.stream()
        .filter(student -> section.isEmpty() || student.person().section().equals(section))
        .filter(student -> student.person().matches(search))
        .toList();
  }

  Slice<Gradebook.Line> arrange(List<Gradebook.Line> lines, int pageSize) {
    Comparator<Gradebook.Line> order = COLUMNS.get(sort.replaceFirst("^-", ""));
    if (order == null) {
      throw Refusal.invalid("The table cannot be sorted by \"" + sort + "\".");
    }
    return Slice.of(
        lines.stream().sorted(sort.startsWith("-") ? order.reversed() : order).toList(),
        page,
        pageSize);
  }

  private static @Nullable Instant latest(Gradebook.Line line) {
    List<Standing> history = line.grade().history();
    return history.isEmpty() ? null : history.get(0).arrivedAt();
  }

  private static <T extends Comparable<T>> Comparator<Gradebook.Line> by(
      Function<Gradebook.Line, @Nullable T> key) {
    return Comparator.comparing(key, Comparator.nullsFirst(Comparator.naturalOrder()));
  }
}
