package dev.lockstep.harness.shrink;

import dev.lockstep.harness.syntax.Piece;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cuts that follow the parse tree of a course's grammar, large nodes first, as Perses does (Sun et
 * al., 2018). A cut that the grammar does not allow is dropped before it costs a try.
 */
final class ParseTreeCuts {
  /** How many of a node's nearest descendants are tried in its place. */
  private static final int STAND_INS = 6;

  private ParseTreeCuts() {}

  static List<List<Cut>> of(Piece root, String text) {
    List<Piece> nodes = new ArrayList<>(root.levelByLevel());
    nodes.removeIf(node -> node.children().isEmpty());
    nodes.sort(Comparator.comparingInt(node -> node.start() - node.end()));
    Set<Cut> cuts = new LinkedHashSet<>();
    for (Piece node : nodes) {
      cuts.add(new Cut(node.start(), node.end()));
      dropRepeats(node.children(), cuts);
      Stream.of("1", "0")
          .forEach(constant -> cuts.add(new Cut(node.start(), node.end(), constant)));
      nearestOfItsKind(node)
          .forEach(inner -> cuts.add(new Cut(node.start(), node.end(), inner.in(text))));
      if (node.children().size() > 1) {
        node.children().stream()
            .filter(child -> !child.children().isEmpty())
            .limit(STAND_INS)
            .forEach(child -> cuts.add(new Cut(node.start(), node.end(), child.in(text))));
      }
    }
    return cuts.stream().map(List::of).toList();
  }

  /** What a rule repeats with a star or a plus is cut in halves. */
  private static void dropRepeats(List<Piece> children, Set<Cut> cuts) {
    if (children.size() > children.stream().map(Piece::kind).distinct().count()) {
      cuts.addAll(
          TextCuts.halvings(
              children.stream().map(child -> new Cut(child.start(), child.end())).toList()));
    }
  }

  private static List<Piece> nearestOfItsKind(Piece node) {
    List<Piece> found = new ArrayList<>();
    for (Deque<Piece> pending = new ArrayDeque<>(node.children());
        !pending.isEmpty() && found.size() < STAND_INS; ) {
      Piece inner = pending.remove();
      if (inner.kind().equals(node.kind())) {
        found.add(inner);
      } else {
        pending.addAll(inner.children());
      }
    }
    return found;
  }
}
