package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** The states of one LR method, with the lookaheads of their finished items. It starts in 0. */
public final class LrAutomaton {
  private final LrMethod method;
  private final Items items;
  private final List<LrState> states;
  private final BitSet[][] lookaheads;

  LrAutomaton(LrMethod method, Items items, List<LrState> states, BitSet[][] lookaheads) {
    this.method = method;
    this.items = items;
    this.states = List.copyOf(states);
    this.lookaheads = lookaheads;
  }

  /**
   * Builds the automaton of a grammar.
   *
   * @throws RejectedException if it grows past the limits
   */
  public static LrAutomaton of(Grammar grammar, LrMethod method) {
    var items = new Items(grammar);
    return on(Lr0Construction.states(items), items, method);
  }

  static LrAutomaton on(List<LrState> cores, Items items, LrMethod method) {
    Grammar grammar = items.grammar();
    return switch (method) {
      case LR0 -> {
        var everything = new BitSet();
        everything.set(0, grammar.terminalCount());
        yield reducingOn(left -> everything, method, items, cores);
      }
      case SLR -> reducingOn(new FirstFollow(grammar)::follow, method, items, cores);
      case LALR ->
          new LrAutomaton(method, items, cores, new LalrLookaheads(items, cores).compute());
      case LR1 -> new Lr1Construction(items, cores).build();
    };
  }

  /** In LR(0) and SLR(1), a finished item's lookaheads depend only on its left side. */
  private static LrAutomaton reducingOn(
      Function<Symbol, BitSet> lookaheadsOf, LrMethod method, Items items, List<LrState> states) {
    var lookaheads = new BitSet[states.size()][];
    for (int state = 0; state < states.size(); state++) {
      int[] finished = states.get(state).finished;
      lookaheads[state] = new BitSet[finished.length];
      for (int i = 0; i < finished.length; i++) {
        lookaheads[state][i] = lookaheadsOf.apply(items.production(finished[i]).left());
      }
    }
    return new LrAutomaton(method, items, states, lookaheads);
  }

  public LrMethod method() {
    return method;
  }

  public Items items() {
    return items;
  }

  public Grammar grammar() {
    return items.grammar();
  }

  public List<LrState> states() {
    return states;
  }

  /** A copy of the lookaheads of each of a state's finished items. */
  BitSet[] lookaheads(int state) {
    BitSet[] copy = lookaheads[state].clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = (BitSet) copy[i].clone();
    }
    return copy;
  }
}
