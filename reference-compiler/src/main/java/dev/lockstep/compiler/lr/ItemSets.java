package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.Relation;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeSet;

/**
 * The items of each state, spelt for people. An automaton keeps lookaheads only where it reduces,
 * so for LALR(1) and LR(1) the rest are found here, by propagating them until nothing changes.
 */
public final class ItemSets {
  private final Items items;
  private final List<LrState> states;
  private final boolean hasLookaheads;
  private final Tails tails;
  private final BitSet[][] kernelLookaheads;

  /** By core, whose kernel array all its states share. */
  private final IdentityHashMap<int[], LookaheadFlow> flows = new IdentityHashMap<>();

  public ItemSets(LrAutomaton automaton) {
    items = automaton.items();
    states = automaton.states();
    hasLookaheads = automaton.method() == LrMethod.LALR || automaton.method() == LrMethod.LR1;
    tails = new Tails(items);
    kernelLookaheads = new BitSet[states.size()][];
    Arrays.setAll(kernelLookaheads, state -> Relation.emptySets(states.get(state).kernel.length));
    if (hasLookaheads) {
      propagate();
    }
  }

  /** {@code E -> E • + T}, or with lookaheads {@code E -> E • + T [$ +]}. The kernel is first. */
  public List<String> of(int state) {
    int[] closure = items.closure(states.get(state).kernel).toArray();
    if (!hasLookaheads) {
      return Arrays.stream(closure).mapToObj(items::spell).toList();
    }
    LookaheadFlow flow = flowOf(state);
    BitSet[] lookaheads = flow.apply(kernelLookaheads[state]);
    List<String> lines = new ArrayList<>();
    for (int item : closure) {
      List<Symbol> terminals = items.grammar().symbolsIn(lookaheads[flow.sourceOf(item)]);
      lines.add(items.spell(item) + "  [" + Symbol.spell(terminals) + "]");
    }
    return lines;
  }

  private void propagate() {
    kernelLookaheads[0][0].set(items.grammar().end().id());
    var changed = new TreeSet<Integer>(List.of(0));
    while (!changed.isEmpty()) {
      int state = changed.first();
      changed.remove(state);
      LookaheadFlow flow = flowOf(state);
      BitSet[] lookaheads = flow.apply(kernelLookaheads[state]);
      for (int target : states.get(state).targets) {
        int[] kernel = states.get(target).kernel;
        for (int k = 0; k < kernel.length; k++) {
          int before = kernelLookaheads[target][k].cardinality();
          kernelLookaheads[target][k].or(lookaheads[flow.sourceOf(kernel[k] - 1)]);
          if (kernelLookaheads[target][k].cardinality() > before) {
            changed.add(target);
          }
        }
      }
    }
  }

  private LookaheadFlow flowOf(int state) {
    LrState core = states.get(state);
    return flows.computeIfAbsent(core.kernel, kernel -> new LookaheadFlow(items, tails, core));
  }
}
