package dev.lockstep.compiler.display;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.util.List;

/** Writes one Graphviz graph, whose nodes are numbers and whose labels are any text. */
final class Dot {
  private final PrintStream out;

  Dot(PrintStream out, String settings) {
    this.out = out;
    out.print("digraph {\n  " + settings + "\n");
  }

  /** The arrow from nowhere that marks a start state. */
  void start(int node) {
    out.print("  start [shape=point];\n  start -> " + node + ";\n");
  }

  /** A label of several lines is aligned to the left. */
  void node(int node, List<String> lines, String attributes) {
    String label =
        lines.stream().map(Dot::escape).collect(joining("\\l", "", lines.size() > 1 ? "\\l" : ""));
    out.print(
        "  "
            + node
            + " [label=\""
            + label
            + "\""
            + (attributes.isEmpty() ? "" : ", ")
            + attributes
            + "];\n");
  }

  void edge(int from, int to, String label) {
    out.print(
        "  "
            + from
            + " -> "
            + to
            + (label.isEmpty() ? "" : " [label=\"" + escape(label) + "\"]")
            + ";\n");
  }

  void end() {
    out.print("}\n");
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
