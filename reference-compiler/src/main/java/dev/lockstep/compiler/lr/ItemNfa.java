package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The NFA of LR(0) items, which recognises viable prefixes. Its states are the items, its
 * characters are symbol ids, and the subset construction turns it into the LR(0) automaton.
 */
public final class ItemNfa {
  private static final int MAX_EDGES = 2_000_000;

  private final Items items;
  private final Nfa nfa = new Nfa();

  /** A -> α • X β goes on X to A -> α X • β, and on ε to each X -> • γ. */
  public ItemNfa(Grammar grammar) {
    items = new Items(grammar);
    for (int item = 0; item < items.count(); item++) {
      nfa.accept(nfa.addState(), 0);
    }
    int edges = 0;
    for (int item = 0; item < items.count(); item++) {
      int symbol = items.next(item);
      if (symbol != Items.NO_SYMBOL) {
        nfa.addEdge(item, CharSet.of(symbol), item + 1);
        for (int expansion : items.expansions(symbol)) {
          nfa.addEpsilon(item, expansion);
        }
        edges += 1 + items.expansions(symbol).length;
      }
      if (edges > MAX_EDGES) {
        throw RejectedException.tooLarge("the NFA of items has more than " + MAX_EDGES + " edges");
      }
    }
  }

  public Items items() {
    return items;
  }

  public Nfa nfa() {
    return nfa;
  }

  /** The automaton of any method, on the cores that the subset construction finds. */
  public LrAutomaton automaton(LrMethod method) {
    var construction = new SubsetConstruction(nfa);
    Dfa dfa = construction.from(Items.INITIAL);
    List<LrState> cores = new ArrayList<>();
    for (int state = 0; state < dfa.stateCount(); state++) {
      int from = state;
      int[] closure = construction.subset(state).stream().toArray();
      int[] symbols =
          Arrays.stream(closure)
              .map(items::next)
              .filter(id -> id >= 0)
              .distinct()
              .sorted()
              .toArray();
      cores.add(
          new LrState(
              Arrays.stream(closure)
                  .filter(i -> Items.isAugmented(i) || items.dot(i) > 0)
                  .toArray(),
              symbols,
              Arrays.stream(symbols).map(symbol -> dfa.next(from, symbol)).toArray(),
              Arrays.stream(closure)
                  .filter(i -> i != Items.ACCEPTING && items.next(i) == Items.NO_SYMBOL)
                  .toArray()));
    }
    return LrAutomaton.on(cores, items, method);
  }
}
