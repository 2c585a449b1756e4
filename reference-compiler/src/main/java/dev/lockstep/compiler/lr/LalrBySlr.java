package dev.lockstep.compiler.lr;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.collect.Relation;
import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.GrammarBuilder;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bermudez and Logothetis, "Simple Computation of LALR(1) Lookahead Sets". The <em>annotated
 * grammar</em> has a symbol {@code X@p} for each transition on X from the LR(0) state p, and a copy
 * of each production for each state in which it starts. Its FOLLOW sets are the LALR(1) lookaheads.
 */
public final class LalrBySlr {
  private static final int MAX_SYMBOLS = 30_000;

  /** A finished item in a state, and the annotated left side of one copy of its production. */
  private record Reduction(int state, int item, String left) {}

  private final Items items;
  private final List<LrState> states;
  private final Map<String, Integer> originals = new HashMap<>(Map.of(Grammar.END, 0));
  private final List<Reduction> reductions = new ArrayList<>();
  private final Grammar annotated;

  public LalrBySlr(Grammar grammar) {
    if (!SymbolFacts.productive(grammar).get(grammar.start().id())) {
      throw RejectedException.semantic(0, 0, "there is nothing to annotate: the language is empty");
    }
    items = new Items(grammar);
    states = Lr0Construction.states(items);
    var builder = new GrammarBuilder().start(annotate(grammar.start().id(), 0));
    for (int state = 0; state < states.size(); state++) {
      for (int symbol : states.get(state).symbols) {
        for (int item : items.expansions(symbol)) {
          builder.add(copy(item, state, annotate(symbol, state)));
        }
      }
    }
    annotated = builder.build();
  }

  public Grammar annotatedGrammar() {
    return annotated;
  }

  public LrAutomaton automaton() {
    var sets = new FirstFollow(annotated);
    var lookaheads = new BitSet[states.size()][];
    Arrays.setAll(lookaheads, state -> Relation.emptySets(states.get(state).finished.length));
    for (Reduction reduction : reductions) {
      int index = Arrays.binarySearch(states.get(reduction.state()).finished, reduction.item());
      Symbol left = annotated.symbol(reduction.left()).orElseThrow();
      for (Symbol follower : annotated.symbolsIn(sets.follow(left))) {
        lookaheads[reduction.state()][index].set(requireNonNull(originals.get(follower.name())));
      }
    }
    return new LrAutomaton(LrMethod.LALR, items, states, lookaheads);
  }

  /** Follows a production through the automaton, and names each symbol by where it is met. */
  private Rule copy(int firstItem, int firstState, String left) {
    List<String> right = new ArrayList<>();
    int state = firstState;
    int item = firstItem;
    for (; items.next(item) != Items.NO_SYMBOL; item++) {
      right.add(annotate(items.next(item), state));
      state = states.get(state).target(items.next(item));
    }
    reductions.add(new Reduction(state, item, left));
    return new Rule(left, right);
  }

  private String annotate(int symbol, int state) {
    String name = items.grammar().symbol(symbol) + "@" + state;
    originals.put(name, symbol);
    if (originals.size() > MAX_SYMBOLS) {
      throw RejectedException.tooLarge(
          "the annotated grammar has over " + MAX_SYMBOLS + " symbols");
    }
    return name;
  }
}
