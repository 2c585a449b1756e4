package dev.lockstep.compiler.ll;

import dev.lockstep.compiler.grammar.Conflict;
import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.ShortestPaths;
import dev.lockstep.compiler.grammar.ShortestPaths.Step;
import dev.lockstep.compiler.grammar.ShortestYields;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Explains the conflicts of an LL(1) table. */
public final class Ll1Conflicts {
  private final Grammar grammar;
  private final FirstFollow sets;
  private final ShortestYields yields;
  private final ShortestPaths<Symbol> fromStart;

  private Ll1Conflicts(Ll1Table table) {
    this.grammar = table.grammar();
    this.sets = table.sets();
    this.yields = new ShortestYields(grammar);
    this.fromStart = new ShortestPaths<>(yields, grammar.start(), this::stepsDown);
  }

  /** One explanation for each cell with several productions, made as the stream is read. */
  public static Stream<Conflict> of(Ll1Table table) {
    List<Ll1Table.Cell> cells = table.conflicts();
    return cells.isEmpty() ? Stream.empty() : cells.stream().map(new Ll1Conflicts(table)::explain);
  }

  private Conflict explain(Ll1Table.Cell cell) {
    List<String> choices = new ArrayList<>();
    int byFirst = 0;
    for (Production production : cell.productions()) {
      boolean starts = sets.first(production.right()).get(cell.lookahead().id());
      byFirst += starts ? 1 : 0;
      String set =
          starts ? "FIRST(" + Symbol.spell(production.right()) : "FOLLOW(" + production.left();
      choices.add(production + ", as " + cell.lookahead() + " is in " + set + ")");
    }
    String kind = byFirst > 1 ? "FIRST/FIRST" : byFirst == 1 ? "FIRST/FOLLOW" : "FOLLOW/FOLLOW";
    return new Conflict(
        cell.productions().get(1).offset(),
        kind + " conflict for " + cell.nonterminal() + " on " + cell.lookahead(),
        choices,
        input(cell.nonterminal(), cell.lookahead(), byFirst == 0));
  }

  /**
   * If the nonterminal cannot start with the lookahead, only some of its occurrences can show the
   * conflict.
   */
  private String input(Symbol nonterminal, Symbol lookahead, boolean mustFollow) {
    Optional<List<Symbol>> read =
        mustFollow
            ? new ShortestPaths<>(yields, nonterminal, at -> stepsUp(at, lookahead))
                .symbolsFrom(lookahead)
            : fromStart.symbolsTo(nonterminal);
    return read.map(symbols -> yields.spell(symbols, lookahead)).orElse("");
  }

  /** Only a symbol's first place in a right side can be on a shortest way to it. */
  private List<Step<Symbol>> stepsDown(Symbol left) {
    List<Step<Symbol>> steps = new ArrayList<>();
    for (Production production : grammar.productionsOf(left)) {
      Set<Symbol> seen = new HashSet<>();
      for (int i = 0; i < production.length(); i++) {
        Symbol symbol = production.right().get(i);
        if (!symbol.isTerminal() && seen.add(symbol)) {
          steps.add(new Step<>(symbol, production.right().subList(0, i)));
        }
      }
    }
    return steps;
  }

  /** Climbs through nullable tails, until the lookahead is next or the start symbol is reached. */
  private List<Step<Symbol>> stepsUp(Symbol symbol, Symbol lookahead) {
    List<Step<Symbol>> steps = new ArrayList<>();
    if (symbol == grammar.start() && lookahead == grammar.end()) {
      steps.add(new Step<>(lookahead, List.of()));
    }
    for (Grammar.Use use : symbol.isTerminal() ? List.<Grammar.Use>of() : grammar.usesOf(symbol)) {
      Symbol left = use.production().left();
      if (sets.first(use.after()).get(lookahead.id())) {
        fromStart
            .symbolsTo(left)
            .map(above -> Stream.concat(above.stream(), use.before().stream()).toList())
            .ifPresent(read -> steps.add(new Step<>(lookahead, read)));
      } else if (sets.isNullable(use.after())) {
        steps.add(new Step<>(left, use.before()));
      }
    }
    return steps;
  }
}
