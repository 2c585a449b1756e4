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
import java.util.List;
import java.util.stream.Stream;

/** Explains the conflicts of an LL(1) table. */
public final class Ll1Conflicts {
  /** A nonterminal on top of the stack, and whether the lookahead must come from what follows. */
  private record Goal(Symbol nonterminal, boolean needsFollower) {}

  private final Grammar grammar;
  private final FirstFollow sets;
  private final ShortestYields yields;

  private Ll1Conflicts(Ll1Table table) {
    this.grammar = table.grammar();
    this.sets = table.sets();
    this.yields = new ShortestYields(grammar);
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
        input(new Goal(cell.nonterminal(), byFirst == 0), cell.lookahead()));
  }

  /** Searches from the nonterminal up to the start symbol, gathering what stands to its left. */
  private String input(Goal goal, Symbol lookahead) {
    return new ShortestPaths<>(yields, goal, at -> stepsUp(at, lookahead))
        .symbolsFrom(new Goal(grammar.start(), false))
        .map(read -> yields.spell(read, lookahead))
        .orElse("");
  }

  private List<Step<Goal>> stepsUp(Goal goal, Symbol lookahead) {
    List<Step<Goal>> steps = new ArrayList<>();
    if (goal.nonterminal() == grammar.start() && lookahead == grammar.end()) {
      steps.add(new Step<>(new Goal(grammar.start(), false), List.of()));
    }
    for (Grammar.Use use : grammar.usesOf(goal.nonterminal())) {
      boolean met = !goal.needsFollower() || sets.first(use.after()).get(lookahead.id());
      if (met || sets.isNullable(use.after())) {
        steps.add(new Step<>(new Goal(use.production().left(), !met), use.before()));
      }
    }
    return steps;
  }
}
