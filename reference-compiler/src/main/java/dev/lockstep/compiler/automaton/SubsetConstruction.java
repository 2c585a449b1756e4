package dev.lockstep.compiler.automaton;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.collect.ArrayNumbering;
import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.source.RejectedException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * NFA to DFA (Aho, Lam, Sethi and Ullman, algorithm 3.20). A DFA state is remembered by its
 * <em>kernel</em>, the NFA states before the ε-closure, which is smaller and saves taking the
 * closure of a set that has been seen. On Thompson's NFAs the states are the textbook's.
 */
public final class SubsetConstruction {
  public static final int MAX_STATES = 100_000;
  private static final int MAX_CELLS = 10_000_000;
  private static final long MAX_STEPS = 300_000_000;

  private final Nfa nfa;
  private final Alphabet alphabet;

  /** For each NFA state, its ε-successors, and its other edges as pairs of class and target. */
  private final int[][] epsilons;

  private final int[][] moves;
  private final ArrayNumbering kernels = new ArrayNumbering();

  /** For each NFA state, one more than the last DFA state whose closure held it. */
  private final int[] lastClosure;

  private long steps;

  public SubsetConstruction(Nfa nfa) {
    this.nfa = nfa;
    Map<CharSet, int[]> classes = new LinkedHashMap<>();
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (Edge edge : nfa.edges(state)) {
        if (edge.label() != null) {
          classes.put(edge.label(), new int[0]);
        }
      }
    }
    alphabet = new Alphabet(classes.keySet());
    for (Map.Entry<CharSet, int[]> entry : classes.entrySet()) {
      entry.setValue(alphabet.classesOf(entry.getKey()));
    }
    epsilons = new int[nfa.stateCount()][];
    moves = new int[nfa.stateCount()][];
    lastClosure = new int[nfa.stateCount()];
    for (int state = 0; state < nfa.stateCount(); state++) {
      flattenEdges(state, classes);
    }
  }

  public static Dfa of(Nfa nfa) {
    return new SubsetConstruction(nfa).from(nfa.start());
  }

  private void flattenEdges(int state, Map<CharSet, int[]> classes) {
    var free = new IntList();
    var labelled = new IntList();
    for (Edge edge : nfa.edges(state)) {
      if (edge.label() == null) {
        free.add(edge.target());
      } else {
        for (int charClass : requireNonNull(classes.get(edge.label()))) {
          labelled.add(charClass);
          labelled.add(edge.target());
        }
      }
    }
    epsilons[state] = free.toArray();
    moves[state] = labelled.toArray();
    spend(10L * labelled.size());
  }

  /** The DFA with an entry for each of these NFA states. Call it once. */
  public Dfa from(int... nfaStarts) {
    int[] starts = new int[nfaStarts.length];
    for (int entry = 0; entry < starts.length; entry++) {
      starts[entry] = kernels.numberOf(IntList.of(nfaStarts[entry]));
    }
    var table = new IntList();
    var tags = new IntList();
    var successors = new IntList[alphabet.size()];
    for (int charClass = 0; charClass < successors.length; charClass++) {
      successors[charClass] = new IntList();
    }
    for (int state = 0; state < kernels.size(); state++) {
      tags.add(moveClosureOf(state, successors));
      for (IntList kernel : successors) {
        table.add(kernel.isEmpty() ? Dfa.NO_STATE : stateFor(kernel));
        kernel.clear();
      }
    }
    return new Dfa(alphabet, table.toArray(), tags.toArray(), starts);
  }

  /** The NFA states that a state of the finished DFA represents. */
  public BitSet subset(int dfaState) {
    return nfa.epsilonClosure(IntList.of(kernels.get(dfaState)));
  }

  /** Walks a state's ε-closure, sorts the targets of its edges by class, and returns its tag. */
  private int moveClosureOf(int state, IntList[] successors) {
    int tag = Automaton.NO_TAG;
    IntList pending = IntList.of(kernels.get(state));
    while (!pending.isEmpty()) {
      int member = pending.removeLast();
      if (lastClosure[member] == state + 1) {
        continue;
      }
      lastClosure[member] = state + 1;
      if (nfa.isAccepting(member) && (tag == Automaton.NO_TAG || nfa.tag(member) < tag)) {
        tag = nfa.tag(member);
      }
      for (int target : epsilons[member]) {
        pending.add(target);
      }
      for (int i = 0; i < moves[member].length; i += 2) {
        successors[moves[member][i]].add(moves[member][i + 1]);
      }
      spend(1 + epsilons[member].length + 3L * moves[member].length);
    }
    return tag;
  }

  private int stateFor(IntList kernel) {
    kernel.sort();
    int distinct = 1;
    for (int i = 1; i < kernel.size(); i++) {
      if (kernel.get(i) != kernel.get(distinct - 1)) {
        kernel.set(distinct++, kernel.get(i));
      }
    }
    kernel.truncate(distinct);
    int state = kernels.numberOf(kernel);
    if (state == MAX_STATES) {
      throw RejectedException.tooLarge("the DFA has more than " + MAX_STATES + " states");
    }
    if ((long) state * alphabet.size() > MAX_CELLS) {
      throw stopped("its table has more than " + MAX_CELLS + " cells");
    }
    return state;
  }

  private void spend(long cost) {
    steps += cost;
    if (steps > MAX_STEPS) {
      throw stopped("it takes more than " + MAX_STEPS + " steps to build");
    }
  }

  private RejectedException stopped(String reason) {
    return RejectedException.tooLarge(
        "the DFA stopped at " + kernels.size() + " states: " + reason);
  }
}
