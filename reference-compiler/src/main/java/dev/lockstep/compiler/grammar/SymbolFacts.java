package dev.lockstep.compiler.grammar;

import dev.lockstep.compiler.source.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Which symbols are nullable, productive and reachable, each as a set of ids, in linear time. */
public final class SymbolFacts {
  private SymbolFacts() {}

  public static BitSet nullable(Grammar grammar) {
    return deriving(grammar, new BitSet());
  }

  public static BitSet productive(Grammar grammar) {
    var terminals = new BitSet();
    terminals.set(0, grammar.terminalCount());
    return deriving(grammar, terminals);
  }

  /** Grows {@code known} by every nonterminal that derives a string of its members. */
  private static BitSet deriving(Grammar grammar, BitSet known) {
    int[] unknownSymbols = new int[grammar.productions().size()];

    Deque<Symbol> found = new ArrayDeque<>();
    for (Production production : grammar.productions()) {
      for (Symbol symbol : production.right()) {
        if (!known.get(symbol.id())) {
          unknownSymbols[production.id()]++;
        }
      }
      if (unknownSymbols[production.id()] == 0) {
        found.add(production.left());
      }
    }
    while (!found.isEmpty()) {
      int id = found.remove().id();
      if (!known.get(id)) {
        known.set(id);
        for (Grammar.Use use : grammar.usesOf(grammar.symbol(id))) {
          if (--unknownSymbols[use.production().id()] == 0) {
            found.add(use.production().left());
          }
        }
      }
    }
    return known;
  }

  /** The symbols that the start symbol reaches by productions made of {@code allowed} symbols. */
  private static BitSet reachable(Grammar grammar, BitSet allowed) {
    var reached = new BitSet();
    reached.set(grammar.start().id());
    Deque<Symbol> pending = new ArrayDeque<>(List.of(grammar.start()));
    while (!pending.isEmpty()) {
      for (Production production : grammar.productionsOf(pending.remove())) {
        if (!allIn(production.right(), allowed)) {
          continue;
        }
        for (Symbol symbol : production.right()) {
          if (!reached.get(symbol.id())) {
            reached.set(symbol.id());
            pending.add(symbol);
          }
        }
      }
    }
    return reached;
  }

  /** The symbols that take part in the derivation of some sentence. */
  public static BitSet useful(Grammar grammar) {
    BitSet productive = productive(grammar);
    BitSet useful = reachable(grammar, productive);
    useful.and(productive);
    return useful;
  }

  /** A warning for each nonterminal that is not useful, at its first rule. */
  public static List<Diagnostic> uselessSymbolWarnings(Grammar grammar) {
    BitSet productive = productive(grammar);
    BitSet reachable = reachable(grammar, productive);
    List<Diagnostic> warnings = new ArrayList<>();
    for (Symbol symbol : grammar.nonterminals()) {
      if (!productive.get(symbol.id()) || !reachable.get(symbol.id())) {
        String problem =
            productive.get(symbol.id())
                ? "unreachable: no derivation of a sentence from " + grammar.start() + " uses it"
                : "unproductive: it derives no string of terminals";
        int offset = grammar.productionsOf(symbol).get(0).offset();
        warnings.add(
            Diagnostic.warning(Diagnostic.Kind.SEMANTIC, offset, 1, symbol + " is " + problem));
      }
    }
    return warnings;
  }

  public static boolean allIn(List<Symbol> symbols, BitSet ids) {
    for (Symbol symbol : symbols) {
      if (!ids.get(symbol.id())) {
        return false;
      }
    }
    return true;
  }
}
