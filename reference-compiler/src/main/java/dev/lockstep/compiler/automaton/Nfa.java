package dev.lockstep.compiler.automaton;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** A nondeterministic automaton, built a state and an edge at a time. It starts in state 0. */
public final class Nfa implements Automaton {
  private static final int MAX_STATES = 1_000_000;
  private static final int MAX_EDGES = 4_000_000;

  private final List<List<Edge>> edges = new ArrayList<>();
  private final IntList tags = new IntList();
  private int edgeCount;

  public int addState() {
    if (edges.size() == MAX_STATES) {
      throw RejectedException.tooLarge("the NFA has more than " + MAX_STATES + " states");
    }
    edges.add(new ArrayList<>(2));
    tags.add(NO_TAG);
    return edges.size() - 1;
  }

  public void addEdge(int from, CharSet label, int to) {
    if (!label.isEmpty()) {
      add(from, new Edge(label, to));
    }
  }

  public void addEpsilon(int from, int to) {
    add(from, new Edge(null, to));
  }

  private void add(int from, Edge edge) {
    if (++edgeCount > MAX_EDGES) {
      throw RejectedException.tooLarge("the NFA has more than " + MAX_EDGES + " edges");
    }
    edges.get(from).add(edge);
  }

  public void accept(int state, int tag) {
    tags.set(state, tag);
  }

  @Override
  public int stateCount() {
    return edges.size();
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int tag(int state) {
    return tags.get(state);
  }

  @Override
  public List<Edge> edges(int state) {
    return Collections.unmodifiableList(edges.get(state));
  }

  /** The states that these reach by ε-edges alone, themselves included. */
  public BitSet epsilonClosure(IntList states) {
    var closure = new BitSet();
    var pending = IntList.of(states.toArray());
    while (!pending.isEmpty()) {
      int state = pending.removeLast();
      if (!closure.get(state)) {
        closure.set(state);
        for (Edge edge : edges.get(state)) {
          if (edge.label() == null) {
            pending.add(edge.target());
          }
        }
      }
    }
    return closure;
  }

  /** Direct simulation: keeps the set of all the states that the NFA could be in. */
  @Override
  public boolean accepts(String text) {
    BitSet current = epsilonClosure(IntList.of(start()));
    for (int codePoint : text.codePoints().toArray()) {
      var moved = new IntList();
      for (int state = current.nextSetBit(0); state >= 0; state = current.nextSetBit(state + 1)) {
        for (Edge edge : edges.get(state)) {
          if (edge.label() != null && edge.label().contains(codePoint)) {
            moved.add(edge.target());
          }
        }
      }
      current = epsilonClosure(moved);
    }
    return current.stream().anyMatch(this::isAccepting);
  }
}
