package dev.lockstep.harness.print;

import dev.lockstep.harness.report.Difference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A difference drawn in characters. */
final class DifferenceText {
  private static final int WIDEST_COLUMN = 44;

  private final Palette palette;
  private final List<String> lines = new ArrayList<>();

  private DifferenceText(Palette palette) {
    this.palette = palette;
  }

  static List<String> of(Difference difference, Palette palette) {
    var text = new DifferenceText(palette);
    if (difference instanceof Difference.Lines streams) {
      text.excerpt(streams.source());
      text.sideBySide(streams.rows());
    } else if (difference instanceof Difference.Tables tables) {
      text.markedRow(tables);
    } else if (difference instanceof Difference.Trees trees) {
      text.excerpt(trees.source());
      text.lines.add("expected  " + text.tree(trees.expected()));
      text.lines.add("yours     " + text.tree(trees.actual()));
    } else if (difference instanceof Difference.Place place) {
      text.lines.add(place.caption() + ":");
      text.excerpt(place.excerpt());
    }
    // Automata need a drawing; here the message names the string that distinguishes them.
    return text.lines;
  }

  private void excerpt(Difference.@Nullable Excerpt excerpt) {
    if (excerpt != null) {
      String number = String.valueOf(excerpt.line());
      String caret = "^" + "~".repeat(Math.max(0, excerpt.length() - 1));
      lines.add(palette.faint(number + " | ") + excerpt.text());
      lines.add(
          palette.faint(" ".repeat(number.length()) + " | ")
              + " ".repeat(Math.max(0, excerpt.column() - 1))
              + palette.bad(caret));
    }
  }

  private void sideBySide(List<Difference.Row> rows) {
    int longest = rows.stream().mapToInt(row -> side(row.expected()).length()).max().orElse(0);
    String format = "%-" + Math.min(WIDEST_COLUMN, Math.max(8, longest)) + "s   %s";
    lines.add(palette.faint("  " + format.formatted("expected", "yours")));
    for (Difference.Row row : rows) {
      String text = format.formatted(side(row.expected()), side(row.actual()));
      lines.add(row.differs() ? palette.bad("> " + text) : "  " + text);
    }
  }

  private static String side(@Nullable String text) {
    return Objects.requireNonNullElse(text, "(nothing)");
  }

  private void markedRow(Difference.Tables tables) {
    int row = tables.markedRow();
    List<Difference.Row> cells = new ArrayList<>();
    for (int column = 0; column < tables.columns().size(); column++) {
      String expected = tables.expected().get(row).get(column);
      String actual = tables.actual().get(row).get(column);
      String cell = "[" + tables.rows().get(row) + ", " + tables.columns().get(column) + "] ";
      if (!expected.isEmpty() || !actual.isEmpty()) {
        cells.add(
            new Difference.Row(
                expected.isEmpty() ? null : cell + expected.replace("\n", " / "),
                actual.isEmpty() ? null : cell + actual.replace("\n", " / "),
                column == tables.markedColumn()));
      }
    }
    sideBySide(cells);
    lines.addAll(tables.notes());
  }

  private String tree(Difference.Node node) {
    String label = node.marked() ? palette.bad("»" + node.label() + "«") : node.label();
    return node.children().isEmpty()
        ? label
        : node.children().stream()
            .map(this::tree)
            .collect(Collectors.joining(" ", "(" + label + " ", ")"));
  }
}
