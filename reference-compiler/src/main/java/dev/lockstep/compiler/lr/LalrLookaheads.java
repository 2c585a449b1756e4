package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.collect.Relation;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.source.RejectedException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * DeRemer and Pennello's method, which works on the LR(0) automaton alone. Its nodes are the
 * transitions (p, A) on nonterminals:
 *
 * <ul>
 *   <li>Read(p, A) is the terminals that can be shifted next, after A and any nullable symbols.
 *   <li>(p, A) <em>includes</em> (q, B) if B -> β A γ, β leads from q to p, and γ is nullable.
 *       Follow(p, A) is Read(p, A) and the Follow of all that it includes.
 *   <li>{@code A -> ω •} in state r <em>looks back</em> to (p, A) if ω leads from p to r. Its
 *       lookaheads are the Follow of all to which it looks back.
 * </ul>
 */
final class LalrLookaheads {
  private static final int MAX_PAIRS = 8_000_000;

  private final Items items;
  private final List<LrState> states;
  private final BitSet nullable;
  private final int terminalCount;

  /** By state: add the index of a transition on a nonterminal to get its node. */
  private final int[] nodeBase;

  private final BitSet[] follow;
  private final Relation includes;

  /** Triples: a state, the index of one of its finished items, and a node. */
  private final IntList lookbacks = new IntList();

  private int pairs;

  LalrLookaheads(Items items, List<LrState> states) {
    this.items = items;
    this.states = states;
    this.nullable = SymbolFacts.nullable(items.grammar());
    this.terminalCount = items.grammar().terminalCount();
    this.nodeBase = new int[states.size()];
    int nodes = 0;
    for (int p = 0; p < states.size(); p++) {
      int shifts = shiftCount(states.get(p));
      nodeBase[p] = nodes - shifts;
      nodes += states.get(p).symbols.length - shifts;
    }
    this.follow = Relation.emptySets(nodes);
    this.includes = new Relation(nodes);
  }

  /** By state, the lookaheads of each finished item. */
  BitSet[][] compute() {
    BitSet[] read = readAfterEntering();
    for (int p = 0; p < states.size(); p++) {
      LrState state = states.get(p);
      for (int i = shiftCount(state); i < state.symbols.length; i++) {
        follow[nodeBase[p] + i].or(read[state.targets[i]]);
        for (int item : items.expansions(state.symbols[i])) {
          trace(item, p, nodeBase[p] + i);
        }
      }
    }
    includes.propagate(follow);

    var lookaheads = new BitSet[states.size()][];
    for (int r = 0; r < states.size(); r++) {
      lookaheads[r] = Relation.emptySets(states.get(r).finished.length);
    }
    for (int i = 0; i < lookbacks.size(); i += 3) {
      lookaheads[lookbacks.get(i)][lookbacks.get(i + 1)].or(follow[lookbacks.get(i + 2)]);
    }
    return lookaheads;
  }

  /** Read(p, A) depends only on the state that A leads to, so it is found once for each state. */
  private BitSet[] readAfterEntering() {
    BitSet[] read = Relation.emptySets(states.size());
    var reads = new Relation(states.size());
    for (int p = 0; p < states.size(); p++) {
      LrState state = states.get(p);
      read[p].set(items.grammar().end().id(), state.accepts());
      for (int i = 0; i < state.symbols.length; i++) {
        if (state.symbols[i] < terminalCount) {
          read[p].set(state.symbols[i]);
        } else if (nullable.get(state.symbols[i])) {
          reads.add(p, state.targets[i]);
        }
      }
    }
    reads.propagate(read);
    return read;
  }

  /** Follows a production of B from the state of the node (q, B), and notes both relations. */
  private void trace(int firstItem, int q, int node) {
    int state = q;
    int item = firstItem;
    for (; items.next(item) != Items.NO_SYMBOL; item++) {
      int transition = states.get(state).transitionOn(items.next(item));
      if (items.expectsNonterminal(item) && isNullableFrom(item + 1)) {
        countPair();
        includes.add(nodeBase[state] + transition, node);
      }
      state = states.get(state).targets[transition];
    }
    countPair();
    lookbacks.add(state);
    lookbacks.add(Arrays.binarySearch(states.get(state).finished, item));
    lookbacks.add(node);
  }

  private void countPair() {
    if (++pairs > MAX_PAIRS) {
      throw RejectedException.tooLarge(
          "the relations for LALR(1) lookaheads have more than " + MAX_PAIRS + " pairs");
    }
  }

  private boolean isNullableFrom(int firstItem) {
    int item = firstItem;
    while (items.next(item) != Items.NO_SYMBOL && nullable.get(items.next(item))) {
      item++;
    }
    return items.next(item) == Items.NO_SYMBOL;
  }

  private int shiftCount(LrState state) {
    int found = state.transitionOn(terminalCount);
    return found >= 0 ? found : -found - 1;
  }
}
