package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tree builder's stack: finished nodes, and between them the keywords and symbols that no node
 * has taken yet. It also enforces the limits on nesting, which are thus the same for every parser.
 */
final class Pieces {
  /** Brackets, operators and keywords whose construct has not ended. */
  private static final int MAX_OPEN_TOKENS = 20_000;

  private static final int MAX_TREE_DEPTH = 100_000;

  private final List<Node> nodes = new ArrayList<>();
  private final IntList depths = new IntList();
  private int openTokens;
  private int depthTaken;

  void push(Node node) {
    nodes.add(node);
    depths.add(depthTaken);
    if (opens(node) && ++openTokens > MAX_OPEN_TOKENS) {
      throw tooDeep(
          node, "more than " + MAX_OPEN_TOKENS + " brackets, operators and keywords are open");
    }
    if (depthTaken > MAX_TREE_DEPTH) {
      throw tooDeep(node, "its tree is more than " + MAX_TREE_DEPTH + " levels deep");
    }
    depthTaken = 0;
  }

  /** Removes the top pieces, to become the children of the next node pushed. */
  List<Node> take(int count) {
    int from = nodes.size() - count;
    Node[] taken = new Node[count];
    for (int i = count - 1; i >= 0; i--) {
      taken[i] = nodes.remove(from + i);
      depthTaken = Math.max(depthTaken, depths.removeLast() + 1);
      openTokens -= opens(taken[i]) ? 1 : 0;
    }
    return Arrays.asList(taken);
  }

  /** How many pieces lie above the topmost of these tokens, or all of them if there is none. */
  int above(String... terminals) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      if (nodes.get(i) instanceof Token token && Arrays.asList(terminals).contains(token.text())) {
        return nodes.size() - 1 - i;
      }
    }
    return nodes.size();
  }

  private static boolean opens(Node node) {
    return node instanceof Token token && !token.is(",") && !token.is(";");
  }

  private static RejectedException tooDeep(Node node, String limit) {
    return new RejectedException(Code.TOO_DEEP.at(node.span(), limit));
  }
}
