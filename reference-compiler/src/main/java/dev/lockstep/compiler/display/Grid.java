package dev.lockstep.compiler.display;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.RejectedException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Rows of text under a heading. A cell with several entries, a conflict, has one entry per line.
 */
public final class Grid {
  private static final int MAX_CELLS = 2_000_000;

  /** A wider cell shifts the rest of its own row, but no other row. */
  private static final int MAX_WIDTH = 70;

  private final List<List<String>> rows = new ArrayList<>();

  Grid(List<String> heading) {
    rows.add(heading);
  }

  /** A grid with a first column for the rows' names, and then these. */
  static Grid withColumns(String corner, Collection<String> columns) {
    return new Grid(Stream.concat(Stream.of(corner), columns.stream()).toList());
  }

  void add(List<String> row) {
    if ((long) rows.size() * row.size() > MAX_CELLS) {
      throw RejectedException.tooLarge(
          "the table has over " + MAX_CELLS + " cells; use --format plain");
    }
    rows.add(row);
  }

  /** A row whose cells are given by their columns' headings. */
  void add(String name, Map<String, String> cells) {
    Stream<String> rest =
        rows.get(0).stream().skip(1).map(column -> cells.getOrDefault(column, ""));
    add(Stream.concat(Stream.of(name), rest).toList());
  }

  /** The heading is the first. */
  public List<List<String>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** In aligned columns, with a slash between the entries of a cell. */
  void print(PrintStream out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(MAX_WIDTH, width(row.get(i)))));
    }
    print(rows.get(0), widths, out);
    out.print(Arrays.stream(widths).mapToObj("-"::repeat).collect(joining("-+-", "", "\n")));
    rows.stream().skip(1).forEach(row -> print(row, widths, out));
  }

  private static void print(List<String> row, int[] widths, PrintStream out) {
    var line = new StringJoiner(" | ");
    for (int i = 0; i < widths.length; i++) {
      line.add(
          row.get(i).replace("\n", " / ") + " ".repeat(Math.max(0, widths[i] - width(row.get(i)))));
    }
    out.print(line.toString().stripTrailing() + "\n");
  }

  private static int width(String text) {
    return (int) text.replace("\n", " / ").codePoints().count();
  }
}
