package dev.lockstep.compiler.display;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lookahead.LookaheadSets;
import dev.lockstep.compiler.lookahead.LookaheadTables;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Prints an LL(1) or a strong LL(k) table, given each nonterminal's cells by lookahead. */
public record LlView(Grammar grammar, Function<Symbol, Map<List<Symbol>, List<Production>>> rows) {
  public static LlView of(Ll1Table table) {
    return new LlView(
        table.grammar(),
        symbol -> {
          Map<List<Symbol>, List<Production>> cells = new LinkedHashMap<>();
          table
              .row(symbol)
              .forEach(cell -> cells.put(List.of(cell.lookahead()), cell.productions()));
          return cells;
        });
  }

  public static LlView of(LookaheadSets sets) {
    return new LlView(sets.grammar(), symbol -> LookaheadTables.strongLlRow(sets, symbol));
  }

  public void print(Format format, PrintStream out) {
    if (format == Format.PLAIN) {
      plain(out);
    } else {
      grid().print(out);
    }
  }

  private void plain(PrintStream out) {
    for (Symbol symbol : grammar.nonterminals()) {
      for (Map.Entry<List<Symbol>, List<Production>> cell : rows.apply(symbol).entrySet()) {
        for (Production production : cell.getValue()) {
          out.print(
              symbol + " " + Symbol.spell(cell.getKey()) + " -> " + rightSide(production) + "\n");
        }
      }
    }
  }

  public Grid grid() {
    Set<List<Symbol>> columns = new TreeSet<>(LookaheadSets.ORDER);
    grammar.nonterminals().forEach(symbol -> columns.addAll(rows.apply(symbol).keySet()));
    Grid grid = Grid.withColumns("", columns.stream().map(Symbol::spell).toList());
    for (Symbol symbol : grammar.nonterminals()) {
      Map<String, String> cells = new HashMap<>();
      for (Map.Entry<List<Symbol>, List<Production>> cell : rows.apply(symbol).entrySet()) {
        cells.put(
            Symbol.spell(cell.getKey()),
            cell.getValue().stream().map(LlView::rightSide).collect(joining("\n")));
      }
      grid.add(symbol.name(), cells);
    }
    return grid;
  }

  private static String rightSide(Production production) {
    return Symbol.spell(production.right());
  }
}
