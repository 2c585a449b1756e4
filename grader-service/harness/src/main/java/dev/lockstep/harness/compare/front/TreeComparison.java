package dev.lockstep.harness.compare.front;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Two trees are equal when they have the same shape and atoms, whatever their layout. */
public final class TreeComparison implements Comparison {
  private static final int PATH_STEPS_SHOWN = 8;

  /** The nodes at one place in both trees. One is null where its tree has nothing there. */
  private record Pair(
      @Nullable Sexp expected, @Nullable Sexp actual, @Nullable Parent parent, int index) {}

  /** A place where both trees have the same list. */
  private record Parent(Sexp expected, Sexp actual, @Nullable Parent parent, int index) {}

  private final OutputReader<Sexp> reader;

  public TreeComparison() {
    this.reader = Sexp::read;
  }

  /**
   * For a course's own format. Nodes and fields with an ignored label are left out of both trees.
   */
  public TreeComparison(TreeFormat format, Predicate<String> ignored) {
    this.reader = output -> format.read(output).without(ignored);
  }

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    Sexp expected = OutputReader.readReference(reader, reference);
    return output -> {
      Sexp actual = reader.read(output);
      Pair difference = firstDifference(expected, actual);
      return difference == null
          ? Judgement.PASSED
          : explain(question, difference, expected, actual);
    };
  }

  /** In preorder, with a stack of our own. */
  private static @Nullable Pair firstDifference(Sexp expectedTree, Sexp actualTree) {
    Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(expectedTree, actualTree, null, 0)));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      Sexp expected = pair.expected();
      Sexp actual = pair.actual();
      if (expected == null || actual == null || !expected.looksLike(actual)) {
        return pair;
      }
      var parent = new Parent(expected, actual, pair.parent(), pair.index());
      int shorter = Math.min(expected.children().size(), actual.children().size());
      boolean uneven = expected.children().size() != actual.children().size();
      for (int i = uneven ? shorter : shorter - 1; i >= 0; i--) {
        pending.push(new Pair(child(expected, i), child(actual, i), parent, i));
      }
    }
    return null;
  }

  private static @Nullable Sexp child(Sexp node, int index) {
    return index < node.children().size() ? node.children().get(index) : null;
  }

  private static Judgement explain(
      Question question, Pair pair, Sexp expectedTree, Sexp actualTree) {
    List<String> path = new ArrayList<>();
    List<Integer> indices = new ArrayList<>();
    int index = pair.index();
    for (Parent step = pair.parent(); step != null; step = step.parent()) {
      if (path.size() <= PATH_STEPS_SHOWN) {
        path.add(path.size() < PATH_STEPS_SHOWN ? Printable.line(step.expected().label()) : "…");
      }
      indices.add(index);
      index = step.index();
    }
    Collections.reverse(path);
    Collections.reverse(indices);

    Parent parent = pair.parent();
    Difference.Excerpt source = BuiltInFrontEnd.sourceOfNode(question, indices);
    String message = placeOf(pair) + " " + mistakeIn(pair);
    if (source == null && path.size() > 1) {
      // There is no source line to point at, so the message must say where the node is.
      message += " The path from the root is " + String.join(" > ", path) + ".";
    }
    return Judgement.wrong(
        message,
        new Difference.Trees(
            path,
            parent == null
                ? TreePictures.markingRoot(expectedTree)
                : TreePictures.markingChild(parent.expected(), pair.index()),
            parent == null
                ? TreePictures.markingRoot(actualTree)
                : TreePictures.markingChild(parent.actual(), pair.index()),
            source));
  }

  private static String placeOf(Pair pair) {
    Parent parent = pair.parent();
    if (parent == null) {
      return "The root of the tree";
    }
    Sexp node = parent.expected();
    String child = "Child " + (pair.index() + 1);
    if (pair.expected() != null && TreePictures.isBinary(node)) {
      child = pair.index() == 0 ? "The left operand" : "The right operand";
    }
    return child + " of this " + Printable.quote(node.label());
  }

  private static String mistakeIn(Pair pair) {
    if (pair.expected() == null) {
      return "should not be there: " + TreePictures.brief(pair.actual()) + ".";
    }
    String yours = pair.actual() == null ? "missing" : TreePictures.brief(pair.actual());
    return "should be " + TreePictures.brief(pair.expected()) + ", but yours is " + yours + ".";
  }
}
