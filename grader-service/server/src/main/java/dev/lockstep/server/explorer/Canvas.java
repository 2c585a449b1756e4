package dev.lockstep.server.explorer;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Conflict;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.web.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the blocks of one panel, each cut down to what a page can show. */
final class Canvas {
  static final int MAX_ROWS = 200;

  private static final int MAX_COLUMNS = 40;
  private static final int MAX_CHARACTERS = 30_000;
  private static final int MAX_CELL_CHARACTERS = 1000;
  private static final int MAX_STATES = 40;
  private static final int MAX_EDGES = 120;
  private static final int MAX_NODES = 400;
  private static final int MAX_DEPTH = 60;
  private static final int MAX_DIAGNOSTICS = 20;

  private final List<Panel.Block> blocks = new ArrayList<>();

  List<Panel.Block> blocks() {
    return blocks;
  }

  void note(String text) {
    blocks.add(new Panel.Note(Printable.block(text, MAX_CELL_CHARACTERS)));
  }

  void code(String caption, String text) {
    blocks.add(new Panel.Listing(caption, Printable.block(text.stripTrailing(), MAX_CHARACTERS)));
  }

  void problem(String text) {
    blocks.add(new Panel.Problem(Printable.block(text.stripTrailing(), MAX_CHARACTERS)));
  }

  void diagnostics(List<Diagnostic> diagnostics, Source source) {
    if (!diagnostics.isEmpty()) {
      problem(
          diagnostics.stream()
              .limit(MAX_DIAGNOSTICS)
              .map(each -> each.render(source))
              .collect(joining()));
    }
  }

  void conflicts(Stream<Conflict> conflicts) {
    List<Conflict> first = conflicts.limit(MAX_DIAGNOSTICS + 1).toList();
    note(first.isEmpty() ? "There are no conflicts." : "The marked cells are conflicts.");
    for (Conflict conflict : first.stream().limit(MAX_DIAGNOSTICS).toList()) {
      problem(conflict.headline() + "\n" + conflict.explanation());
    }
    if (first.size() > MAX_DIAGNOSTICS) {
      note("Only the first " + MAX_DIAGNOSTICS + " are explained.");
    }
  }

  /** The first row is the heading. */
  void table(String caption, List<List<String>> rows, boolean marksConflicts) {
    List<List<String>> shown =
        rows.stream()
            .limit(MAX_ROWS + 1)
            .map(
                row ->
                    row.stream()
                        .limit(MAX_COLUMNS)
                        .map(cell -> Printable.block(cell, MAX_CELL_CHARACTERS))
                        .toList())
            .toList();
    blocks.add(
        new Panel.Cells(caption, shown.get(0), shown.subList(1, shown.size()), marksConflicts));
    if (rows.size() > shown.size() || rows.get(0).size() > MAX_COLUMNS) {
      note("Only the first " + MAX_ROWS + " rows and " + MAX_COLUMNS + " columns are shown.");
    }
  }

  /** The states are numbered from 0, which is the start. */
  void graph(
      String caption,
      int states,
      IntPredicate accepting,
      IntPredicate marked,
      IntFunction<Stream<Difference.Edge>> edgesOf) {
    List<Difference.Edge> edges =
        states > MAX_STATES
            ? List.of()
            : IntStream.range(0, states).boxed().flatMap(edgesOf::apply).toList();
    if (states > MAX_STATES || edges.size() > MAX_EDGES) {
      note("With " + states + " states, the automaton is too large to draw.");
      return;
    }
    Function<IntPredicate, List<String>> names =
        test -> IntStream.range(0, states).filter(test).mapToObj(String::valueOf).toList();
    blocks.add(
        new Panel.Graph(
            caption,
            new Difference.Graph("0", names.apply(accepting), edges, names.apply(marked))));
  }

  static Difference.Edge edge(int from, String label, int to) {
    return new Difference.Edge(String.valueOf(from), Printable.line(label), String.valueOf(to));
  }

  /** A tree that is too large to draw is given as its text. */
  <T> void tree(String caption, T root, Function<T, String> label, Function<T, List<T>> children) {
    int nodes = 0;
    List<T> level = List.of(root);
    for (int depth = 0; !level.isEmpty(); depth++) {
      nodes += level.size();
      if (nodes > MAX_NODES || depth > MAX_DEPTH) {
        code(caption + ", which is too large to draw", root.toString());
        return;
      }
      level = level.stream().flatMap(node -> children.apply(node).stream()).toList();
    }
    blocks.add(new Panel.Tree(caption, node(root, label, children)));
  }

  private static <T> Difference.Node node(
      T node, Function<T, String> label, Function<T, List<T>> children) {
    return new Difference.Node(
        Printable.line(label.apply(node)),
        false,
        children.apply(node).stream().map(child -> node(child, label, children)).toList());
  }

  void picture(String description, String svg) {
    blocks.add(new Panel.Picture(description, Formats.dataUrl(svg)));
  }
}
