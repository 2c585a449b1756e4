package dev.lockstep.compiler.collect;

import java.util.Arrays;
import java.util.BitSet;

/** A directed graph on the nodes {@code 0..size-1}. */
public final class Relation {
  private static final int NONE = -1;
  private static final int FINISHED = Integer.MAX_VALUE;

  // The edges of each node form a linked list, which costs no object per node.
  private final int[] firstEdge;
  private final IntList nextEdge = new IntList();
  private final IntList targets = new IntList();

  public Relation(int size) {
    firstEdge = new int[size];
    Arrays.fill(firstEdge, NONE);
  }

  public void add(int from, int to) {
    nextEdge.add(firstEdge[from]);
    firstEdge[from] = targets.size();
    targets.add(to);
  }

  /**
   * Grows each node's set to include the sets of all the nodes that it reaches, in linear time.
   * This is DeRemer and Pennello's Digraph: Tarjan's search for strongly connected components,
   * whose members all end with the same set. The stack is explicit, since chains can be long.
   *
   * @return for each node, the root of its component
   */
  public int[] propagate(BitSet[] sets) {
    int[] component = new int[firstEdge.length];
    int[] lowLink = new int[firstEdge.length];
    int[] pendingEdge = firstEdge.clone();
    var open = new IntList();
    var path = new IntList();
    for (int root = 0; root < firstEdge.length; root++) {
      if (lowLink[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int node = path.last();
        if (lowLink[node] == 0) {
          open.add(node);
          lowLink[node] = open.size();
        }
        int edge = pendingEdge[node];
        if (edge == NONE) {
          path.removeLast();
          if (open.get(lowLink[node] - 1) == node) {
            while (lowLink[node] != FINISHED) {
              int member = open.removeLast();
              lowLink[member] = FINISHED;
              component[member] = node;
              sets[member].or(sets[node]);
            }
          }
        } else if (lowLink[targets.get(edge)] == 0) {
          path.add(targets.get(edge));
        } else {
          lowLink[node] = Math.min(lowLink[node], lowLink[targets.get(edge)]);
          sets[node].or(sets[targets.get(edge)]);
          pendingEdge[node] = nextEdge.get(edge);
        }
      }
    }
    return component;
  }

  /** For each node, a number that it shares only with the nodes on a cycle with it. */
  public int[] components() {
    return propagate(emptySets(firstEdge.length));
  }

  public static BitSet[] emptySets(int count) {
    var sets = new BitSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new BitSet();
    }
    return sets;
  }
}
