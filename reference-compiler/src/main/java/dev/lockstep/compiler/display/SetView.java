package dev.lockstep.compiler.display;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.lookahead.LookaheadSets;
import java.io.PrintStream;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** Prints a set for each nonterminal: FIRST or FOLLOW, for any k. */
public record SetView(Grammar grammar, String title, Function<Symbol, String> members) {
  public static SetView first(Grammar grammar, int k) {
    if (k > 1) {
      return ofStrings(grammar, "FIRST_" + k, new LookaheadSets(grammar, k)::first);
    }
    var sets = new FirstFollow(grammar);
    return new SetView(
        grammar,
        "FIRST",
        symbol ->
            (names(grammar, sets.first(symbol)) + (sets.isNullable(symbol) ? " ε" : "")).strip());
  }

  public static SetView follow(Grammar grammar, int k) {
    if (k > 1) {
      return ofStrings(grammar, "FOLLOW_" + k, new LookaheadSets(grammar, k)::follow);
    }
    var sets = new FirstFollow(grammar);
    return new SetView(grammar, "FOLLOW", symbol -> names(grammar, sets.follow(symbol)));
  }

  /** The strings are separated by {@code |}, since that alone is never a symbol. */
  private static SetView ofStrings(
      Grammar grammar, String title, Function<Symbol, List<List<Symbol>>> sets) {
    return new SetView(
        grammar,
        title,
        symbol -> sets.apply(symbol).stream().map(Symbol::spell).collect(joining(" | ")));
  }

  private static String names(Grammar grammar, BitSet terminals) {
    return terminals.isEmpty() ? "" : Symbol.spell(grammar.symbolsIn(terminals));
  }

  public void print(Format format, PrintStream out) {
    if (format == Format.PLAIN) {
      for (Symbol symbol : grammar.nonterminals()) {
        out.print((symbol + " : " + members.apply(symbol)).strip() + "\n");
      }
      return;
    }
    var grid = new Grid(List.of("", title));
    grammar
        .nonterminals()
        .forEach(symbol -> grid.add(List.of(symbol.name(), members.apply(symbol))));
    grid.print(out);
  }
}
