package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.GrammarBuilder;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads {@code E -> E1 / E2} in an attribute grammar as {@code E -> E / E}. The equations call the
 * second E on the right {@code E2} in any case, so only a number that agrees with that is dropped.
 */
final class NumberedSymbols {
  private NumberedSymbols() {}

  /** Empty if there are no equations or no such symbols. */
  static Optional<AnnotatedGrammar> resolved(AnnotatedGrammar read) {
    Grammar grammar = read.grammar();
    if (read.annotations().isEmpty()) {
      return Optional.empty();
    }
    var builder = new GrammarBuilder().start(grammar.start().name());
    boolean changed = false;
    for (Production production : grammar.productions()) {
      var rule = new Rule(production.left().name(), withoutNumbers(production, grammar));
      changed |= !rule.equals(Rule.of(production));
      builder.add(rule, production.precedence(), production.offset());
    }
    return changed
        ? Optional.of(new AnnotatedGrammar(builder.build(), read.annotations()))
        : Optional.empty();
  }

  private static List<String> withoutNumbers(Production production, Grammar grammar) {
    List<String> right = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Symbol symbol : production.right()) {
      String stem = symbol.name().replaceFirst("(?<=\\D)\\d{1,4}$", "");
      boolean isNumbered =
          symbol.isTerminal()
              && grammar.symbol(stem).filter(other -> !other.isTerminal()).isPresent()
              && symbol.name().equals(stem + (seen.getOrDefault(stem, 0) + 1));
      right.add(isNumbered ? stem : symbol.name());
      seen.merge(right.get(right.size() - 1), 1, Integer::sum);
    }
    return right;
  }
}
