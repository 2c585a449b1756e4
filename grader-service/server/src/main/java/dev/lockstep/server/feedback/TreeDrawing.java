package dev.lockstep.server.feedback;

import dev.lockstep.harness.report.Difference;
import java.util.ArrayList;
import java.util.List;

/**
 * Coordinates for drawing a tree from the top down, each parent over the middle of its children.
 */
final class TreeDrawing {
  private static final int CHARACTER = 8;
  private static final int PADDING = 16;
  private static final int GAP = 8;
  private static final int LEVEL = 50;
  private static final int MARGIN = 22;

  private final List<Box> boxes = new ArrayList<>();
  private final StringBuilder branches = new StringBuilder();
  private final int width;

  /** A node, by its centre. */
  record Box(String label, int x, int y, int width, boolean marked) {}

  TreeDrawing(Difference.Node root) {
    place(root, MARGIN, MARGIN);
    width = span(root) + 2 * MARGIN;
  }

  public int width() {
    return width;
  }

  public int height() {
    return MARGIN + boxes.stream().mapToInt(Box::y).max().orElse(0);
  }

  public List<Box> boxes() {
    return boxes;
  }

  /** An SVG path. */
  public String branches() {
    return branches.toString();
  }

  private void place(Difference.Node node, int left, int y) {
    int x = left + span(node) / 2;
    boxes.add(new Box(node.label(), x, y, widthOf(node), node.marked()));
    int next = x - childrenSpan(node) / 2;
    for (Difference.Node child : node.children()) {
      branches.append("M%s %sL%s %s".formatted(x, y, next + span(child) / 2, y + LEVEL));
      place(child, next, y + LEVEL);
      next += span(child);
    }
  }

  private static int widthOf(Difference.Node node) {
    return PADDING + CHARACTER * node.label().length();
  }

  private static int span(Difference.Node node) {
    return Math.max(widthOf(node) + GAP, childrenSpan(node));
  }

  private static int childrenSpan(Difference.Node node) {
    return node.children().stream().mapToInt(TreeDrawing::span).sum();
  }
}
