package dev.lockstep.compiler.transform;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.GrammarBuilder;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Removal of useless symbols, of ε-rules and of cycles. */
public final class Simplification {
  private Simplification() {}

  /**
   * Only the productions that take part in deriving some sentence.
   *
   * @throws RejectedException if there is no sentence, because then no grammar would be left
   */
  public static Grammar withoutUselessSymbols(Grammar grammar) {
    BitSet useful = SymbolFacts.useful(grammar);
    if (useful.isEmpty()) {
      int offset = grammar.productionsOf(grammar.start()).get(0).offset();
      throw RejectedException.semantic(
          offset, 1, "the language is empty, so no rule would be left");
    }
    return Grammar.of(
        grammar
            .keeping(p -> useful.get(p.left().id()) && SymbolFacts.allIn(p.right(), useful))
            .rules());
  }

  /**
   * Writes each production with and without each of its nullable symbols. If the language has the
   * empty string, the one ε-rule left is for a start symbol that is on no right side.
   */
  public static Grammar withoutEpsilonRules(Grammar original) {
    Grammar grammar = withoutUselessSymbols(original);
    var sets = new FirstFollow(grammar);
    var draft = new Draft(grammar);
    draft.originals().forEach(draft::takeRightSides);
    for (Production production : grammar.productions()) {
      addVariants(production, 0, new ArrayList<>(), sets, draft);
    }
    Symbol start = grammar.start();
    if (sets.isNullable(start)) {
      String top = start.name();
      if (!grammar.usesOf(start).isEmpty() && !sets.first(start).isEmpty()) {
        top = draft.newHelperOf(start.name());
        draft.add(top, List.of(start.name()));
        draft.setStart(top);
      }
      draft.add(top, List.of());
    }
    return withoutUselessSymbols(draft.toGrammar());
  }

  /** A symbol with an empty FIRST set derives only ε, so it is never kept. */
  private static void addVariants(
      Production production, int index, List<String> kept, FirstFollow sets, Draft draft) {
    if (index == production.length()) {
      if (!kept.isEmpty()) {
        draft.add(production.left().name(), List.copyOf(kept));
      }
      return;
    }
    Symbol symbol = production.right().get(index);
    if (!sets.first(symbol).isEmpty()) {
      kept.add(symbol.name());
      addVariants(production, index + 1, kept, sets, draft);
      kept.remove(kept.size() - 1);
    }
    if (sets.isNullable(symbol)) {
      addVariants(production, index + 1, kept, sets, draft);
    }
  }

  /**
   * Without ε-rules a cycle is made of rules A -> B alone. Its members all derive the same strings,
   * so the first of them takes the place of the others.
   */
  public static Grammar withoutCycles(Grammar original) {
    if (Recursion.inCycles(original).example().isEmpty()) {
      return original;
    }
    Grammar grammar = withoutEpsilonRules(original);
    Recursion cycles = Recursion.inCycles(grammar);
    Map<Integer, String> standIns = new HashMap<>();
    Function<Symbol, String> rename =
        symbol -> standIns.computeIfAbsent(cycles.groupOf(symbol), group -> symbol.name());
    var builder = new GrammarBuilder().start(rename.apply(grammar.start()));
    grammar.productions().stream()
        .map(p -> new Rule(rename.apply(p.left()), p.right().stream().map(rename).toList()))
        .filter(rule -> !rule.right().equals(List.of(rule.left())))
        .distinct()
        .forEach(builder::add);
    return builder.build();
  }
}
