package dev.lockstep.compiler.automaton;

import dev.lockstep.compiler.collect.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether two DFAs accept the same strings, by Hopcroft and Karp's method: run them side by side,
 * breadth first, and skip a pair of states that earlier pairs already equate. It visits no more
 * pairs than the two have states.
 */
public final class Equivalence {
  private record Pair(int left, int right, @Nullable Pair previous, int charClass) {}

  private Equivalence() {}

  /** A shortest string that exactly one of them accepts; empty if there is none. */
  public static Optional<String> shortestDifference(Dfa left, Dfa right) {
    Alphabet alphabet = left.alphabet().refinedBy(right.alphabet());
    int[] examples = new int[alphabet.size()];
    Arrays.setAll(examples, charClass -> alphabet.members(charClass).example());

    // Union-find over the states of both, each with its NO_STATE just before state 0.
    int leftBase = 1;
    int rightBase = left.stateCount() + 2;
    int[] parents = IntStream.range(0, rightBase + right.stateCount()).toArray();
    Deque<Pair> queue = new ArrayDeque<>();
    queue.add(new Pair(left.start(), right.start(), null, 0));
    unite(parents, leftBase + left.start(), rightBase + right.start());
    while (!queue.isEmpty()) {
      Pair pair = queue.remove();
      if (left.isAccepting(pair.left()) != right.isAccepting(pair.right())) {
        return Optional.of(pathTo(pair, examples));
      }
      for (int charClass = 0; charClass < examples.length; charClass++) {
        int leftNext = left.next(pair.left(), examples[charClass]);
        int rightNext = right.next(pair.right(), examples[charClass]);
        if (unite(parents, leftBase + leftNext, rightBase + rightNext)) {
          queue.add(new Pair(leftNext, rightNext, pair, charClass));
        }
      }
    }
    return Optional.empty();
  }

  private static String pathTo(Pair last, int[] examples) {
    var reversed = new IntList();
    for (Pair pair = last; pair.previous() != null; pair = pair.previous()) {
      reversed.add(examples[pair.charClass()]);
    }
    var text = new StringBuilder();
    while (!reversed.isEmpty()) {
      text.appendCodePoint(reversed.removeLast());
    }
    return text.toString();
  }

  /** Joins two sets, and says whether they were different sets. */
  private static boolean unite(int[] parents, int first, int second) {
    int firstRoot = root(parents, first);
    int secondRoot = root(parents, second);
    parents[secondRoot] = firstRoot;
    return firstRoot != secondRoot;
  }

  private static int root(int[] parents, int element) {
    int root = element;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
