package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.grammar.Grammar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The NFA of LR(1) items. The subset construction turns it into the LR(1) automaton. */
public final class Lr1ItemNfa {
  private record State(int item, int lookahead) {}

  private final Items items;
  private final Nfa nfa = new Nfa();
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();

  /**
   * [A -> α • X β, t] goes on X to [A -> α X • β, t], and on ε to [X -> • γ, u] for each u in
   * FIRST(β t). Only the items that can be reached get a state.
   */
  public Lr1ItemNfa(Grammar grammar) {
    items = new Items(grammar);
    var tails = new Tails(items);
    numberOf(new State(Items.INITIAL, grammar.end().id()));
    for (int from = 0; from < states.size(); from++) {
      State state = states.get(from);
      int symbol = items.next(state.item());
      if (symbol == Items.NO_SYMBOL) {
        continue;
      }
      nfa.addEdge(
          from, CharSet.of(symbol), numberOf(new State(state.item() + 1, state.lookahead())));
      BitSet lookaheads = (BitSet) tails.first(state.item() + 1).clone();
      if (tails.isNullable(state.item() + 1)) {
        lookaheads.set(state.lookahead());
      }
      for (int expansion : items.expansions(symbol)) {
        for (int lookahead : lookaheads.stream().toArray()) {
          nfa.addEpsilon(from, numberOf(new State(expansion, lookahead)));
        }
      }
    }
  }

  private int numberOf(State state) {
    return numbers.computeIfAbsent(
        state,
        unseen -> {
          int number = nfa.addState();
          nfa.accept(number, 0);
          states.add(state);
          return number;
        });
  }

  public Nfa nfa() {
    return nfa;
  }

  public Grammar grammar() {
    return items.grammar();
  }

  /** {@code E -> E • + T, $} */
  public String spell(int state) {
    return items.spell(states.get(state).item())
        + ", "
        + grammar().symbol(states.get(state).lookahead());
  }
}
