package dev.lockstep.compiler.grammar;

import dev.lockstep.compiler.collect.Relation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds left recursion, A ⇒+ A α, right recursion, A ⇒+ α A, and cycles, A ⇒+ A, even behind
 * nullable symbols.
 */
public final class Recursion {
  private enum Place {
    FIRST,
    LAST,
    ALONE
  }

  private final Grammar grammar;
  private final BitSet nullable;
  private final Place place;
  private final int[] components;

  private Recursion(Grammar grammar, Place place) {
    this.grammar = grammar;
    this.nullable = SymbolFacts.nullable(grammar);
    this.place = place;
    var leadsTo = new Relation(grammar.symbols().size());
    for (Production production : grammar.productions()) {
      for (Symbol symbol : exposed(production)) {
        leadsTo.add(production.left().id(), symbol.id());
      }
    }
    this.components = leadsTo.components();
  }

  public static Recursion onTheLeft(Grammar grammar) {
    return new Recursion(grammar, Place.FIRST);
  }

  public static Recursion onTheRight(Grammar grammar) {
    return new Recursion(grammar, Place.LAST);
  }

  public static Recursion inCycles(Grammar grammar) {
    return new Recursion(grammar, Place.ALONE);
  }

  /** A number that a symbol shares only with the symbols that lead to it and that it leads to. */
  public int groupOf(Symbol symbol) {
    return components[symbol.id()];
  }

  /** Productions that lead from some nonterminal back to itself; none if there is no recursion. */
  public List<Production> example() {
    for (Symbol start : grammar.nonterminals()) {
      List<Production> walk = new ArrayList<>();
      Map<Symbol, Integer> visited = new HashMap<>();
      // Inside a group there is always a next step, so the walk must return to a symbol that it has
      // visited.
      for (Symbol at = start; at != null; at = stepInsideGroup(at, walk)) {
        Integer earlier = visited.putIfAbsent(at, walk.size());
        if (earlier != null) {
          return walk.subList(earlier, walk.size());
        }
      }
    }
    return List.of();
  }

  /** A production by which this nonterminal leads back to itself, directly or not. */
  public Optional<Production> wayBackTo(Symbol nonterminal) {
    List<Production> walk = new ArrayList<>();
    stepInsideGroup(nonterminal, walk);
    return walk.stream().findFirst();
  }

  private @Nullable Symbol stepInsideGroup(Symbol from, List<Production> walk) {
    for (Production production : grammar.productionsOf(from)) {
      for (Symbol symbol : exposed(production)) {
        if (groupOf(symbol) == groupOf(from)) {
          walk.add(production);
          return symbol;
        }
      }
    }
    return null;
  }

  /** The symbols that can be first, last or alone, when the others derive ε. */
  private List<Symbol> exposed(Production production) {
    List<Symbol> right = production.right();
    if (place == Place.LAST) {
      right = new ArrayList<>(right);
      Collections.reverse(right);
    }
    for (int i = 0; i < right.size(); i++) {
      if (!nullable.get(right.get(i).id())) {
        if (place != Place.ALONE) {
          return right.subList(0, i + 1);
        }
        boolean alone = SymbolFacts.allIn(right.subList(i + 1, right.size()), nullable);
        return alone ? List.of(right.get(i)) : List.of();
      }
    }
    return right;
  }
}
