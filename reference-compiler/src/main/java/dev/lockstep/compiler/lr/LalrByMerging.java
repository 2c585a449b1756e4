package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.ArrayNumbering;
import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.collect.Relation;
import dev.lockstep.compiler.grammar.Grammar;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** LALR(1) by its definition: build the LR(1) automaton, and merge the states that share a core. */
public final class LalrByMerging {
  private LalrByMerging() {}

  public static LrAutomaton of(Grammar grammar) {
    LrAutomaton canonical = LrAutomaton.of(grammar, LrMethod.LR1);
    var cores = new ArrayNumbering();
    int[] merged =
        canonical.states().stream().mapToInt(s -> cores.numberOf(IntList.of(s.kernel))).toArray();
    var states = new LrState[cores.size()];
    var lookaheads = new BitSet[cores.size()][];
    for (int old = 0; old < merged.length; old++) {
      LrState state = canonical.states().get(old);
      if (states[merged[old]] == null) {
        states[merged[old]] =
            state.withTargets(Arrays.stream(state.targets).map(target -> merged[target]).toArray());
        lookaheads[merged[old]] = Relation.emptySets(state.finished.length);
      }
      BitSet[] own = canonical.lookaheads(old);
      for (int i = 0; i < own.length; i++) {
        lookaheads[merged[old]][i].or(own[i]);
      }
    }
    return new LrAutomaton(LrMethod.LALR, canonical.items(), List.of(states), lookaheads);
  }
}
