package dev.lockstep.compiler.display;

import dev.lockstep.compiler.parse.ParseTree;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Prints parse trees. For people, each node may have a note, such as its attributes. */
public record TreeView(List<ParseTree> trees, Function<ParseTree, String> notes) {
  /** Deeper nodes get their depth as a number, or the output would grow as its square. */
  private static final int MAX_INDENT = 60;

  private record Visit(ParseTree node, int parent, int depth) {}

  public static TreeView of(ParseTree... trees) {
    return new TreeView(List.of(trees), node -> "");
  }

  /** Plain is one S-expression per line, and table an indented outline. */
  public void print(Format format, PrintStream out) {
    switch (format) {
      case PLAIN -> trees.forEach(tree -> out.print(tree + "\n"));
      case TABLE -> outline(out);
      case DOT -> dot(out);
    }
  }

  private void outline(PrintStream out) {
    for (Visit visit : visits()) {
      String depth = visit.depth() > MAX_INDENT ? visit.depth() + ": " : "";
      out.print(
          "  ".repeat(Math.min(MAX_INDENT, visit.depth())) + depth + label(visit.node()) + "\n");
    }
  }

  private void dot(PrintStream out) {
    var dot = new Dot(out, "ordering=out; edge [arrowhead=none];");
    int number = 0;
    for (Visit visit : visits()) {
      boolean terminal = visit.node().symbol().isTerminal();
      dot.node(number, List.of(label(visit.node())), terminal ? "shape=box" : "shape=plaintext");
      if (visit.depth() > 0) {
        dot.edge(visit.parent(), number, "");
      }
      number++;
    }
    dot.end();
  }

  private String label(ParseTree node) {
    String name =
        node.symbol().name()
            + (!node.symbol().isTerminal() && node.children().isEmpty() ? " -> ε" : "");
    return (name + "  " + notes.apply(node)).strip();
  }

  /** In preorder, each with the index of its parent. */
  private List<Visit> visits() {
    List<Visit> visits = new ArrayList<>();
    Deque<Visit> pending = new ArrayDeque<>();
    trees.forEach(tree -> pending.addLast(new Visit(tree, -1, 0)));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      for (int i = visit.node().children().size() - 1; i >= 0; i--) {
        pending.push(new Visit(visit.node().children().get(i), visits.size(), visit.depth() + 1));
      }
      visits.add(visit);
    }
    return visits;
  }
}
