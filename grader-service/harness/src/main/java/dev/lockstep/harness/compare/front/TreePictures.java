package dev.lockstep.harness.compare.front;

import dev.lockstep.harness.report.Difference.Node;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Cuts a tree of any size down to what can be shown. */
final class TreePictures {
  private static final Node CUT = new Node("…", false, List.of());
  private static final int WIDTH = 4;
  private static final int MARKED_DEPTH = 3;
  private static final int NEIGHBOURS = 2;
  private static final int BRIEF_DEPTH = 2;
  private static final Pattern OPERATOR = Pattern.compile("[-+*/%<>=!&|^]{1,3}");

  private TreePictures() {}

  static Node markingRoot(Sexp tree) {
    return picture(tree, MARKED_DEPTH, true);
  }

  /** A node with one child marked and the nearest others in outline. */
  static Node markingChild(Sexp parent, int marked) {
    List<Sexp> all = parent.children();
    List<Node> children = new ArrayList<>();
    if (marked > NEIGHBOURS) {
      children.add(CUT);
    }
    for (int i = Math.max(0, marked - NEIGHBOURS);
        i < Math.min(all.size(), marked + NEIGHBOURS + 1);
        i++) {
      children.add(picture(all.get(i), i == marked ? MARKED_DEPTH : 1, i == marked));
    }
    if (marked >= all.size()) {
      children.add(new Node("(nothing)", true, List.of()));
    } else if (marked + NEIGHBOURS + 1 < all.size()) {
      children.add(CUT);
    }
    return new Node(Printable.line(parent.label()), false, children);
  }

  /** Whether the node is an operator with two operands, as in {@code (- a b)}. */
  static boolean isBinary(Sexp tree) {
    return tree.children().size() == 2 && OPERATOR.matcher(tree.label()).matches();
  }

  /** A subtree in quotes, for use in a sentence. {@code (- a b)} is written as {@code a - b}. */
  static String brief(@Nullable Sexp tree) {
    return tree == null ? "nothing" : "'" + Printable.line(infix(tree, BRIEF_DEPTH)) + "'";
  }

  private static String infix(Sexp tree, int depth) {
    if (depth == 0 || !isBinary(tree)) {
      return text(picture(tree, depth, false));
    }
    return tree.children().stream()
        .map(operand -> operand(operand, depth - 1))
        .collect(Collectors.joining(" " + tree.label() + " "));
  }

  /** The parentheses are always there, because the grouping is often the mistake. */
  private static String operand(Sexp tree, int depth) {
    return depth > 0 && isBinary(tree) ? "(" + infix(tree, depth) + ")" : infix(tree, depth);
  }

  private static Node picture(Sexp tree, int depth, boolean marked) {
    String label = Printable.line(tree.label());
    if (!tree.isAtom() && tree.children().isEmpty()) {
      return new Node("(" + label + ")", marked, List.of());
    }
    int shown = depth == 0 ? 0 : Math.min(WIDTH, tree.children().size());
    List<Node> children = new ArrayList<>();
    tree.children()
        .subList(0, shown)
        .forEach(child -> children.add(picture(child, depth - 1, false)));
    if (shown < tree.children().size()) {
      children.add(CUT);
    }
    return new Node(label, marked, children);
  }

  private static String text(Node node) {
    return node.children().isEmpty()
        ? node.label()
        : node.children().stream()
            .map(TreePictures::text)
            .collect(Collectors.joining(" ", "(" + node.label() + " ", ")"));
  }
}
