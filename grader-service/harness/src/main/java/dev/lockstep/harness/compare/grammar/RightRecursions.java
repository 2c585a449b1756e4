package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.ambiguity.BoundedLanguage;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The right recursions that an answer may keep. Names are free, so a recursion A ⇒+ w A is known by
 * its turns w. A turn's terminals are sorted, since a rewriting may enter the loop at another
 * place.
 */
final class RightRecursions {
  private static final int LONGEST_TURN = 8;
  private static final int MOST_STEPS = 20_000;
  private static final int MOST_EXAMINED = 16;

  private final UnaryOperator<String> spelling;
  private final Set<List<String>> allowed = new HashSet<>();

  /** All the allowed turns up to this length are known. */
  private int length = LONGEST_TURN;

  /** Two terminals are the same if {@code spelling} makes them so. */
  RightRecursions(GrammarText model, UnaryOperator<String> spelling) {
    this.spelling = spelling;
    var recursion = Recursion.onTheRight(model.grammar());
    for (Production step : model.waysBack(recursion)) {
      Grammar turns = turnsOf(step.left(), model.grammar(), recursion);
      Optional<List<List<String>>> listed = list(turns, length);
      while (listed.isEmpty() && length > 0) {
        listed = list(turns, --length);
      }
      listed.ifPresent(allowed::addAll);
    }
  }

  /** A production of a recursion whose shortest turns the model does not have. */
  Optional<Production> newOneIn(GrammarText answer) {
    var recursion = Recursion.onTheRight(answer.grammar());
    return answer.waysBack(recursion).stream()
        .limit(MOST_EXAMINED)
        .filter(step -> isNew(turnsOf(step.left(), answer.grammar(), recursion)))
        .findFirst();
  }

  /** A recursion whose turns are too long or too many to list gets the benefit of the doubt. */
  private boolean isNew(Grammar turns) {
    for (int upTo = 1; upTo <= length; upTo++) {
      Optional<List<List<String>>> shortest = list(turns, upTo);
      if (shortest.isEmpty() || !shortest.get().isEmpty()) {
        return shortest.filter(found -> Collections.disjoint(allowed, found)).isPresent();
      }
    }
    return false;
  }

  private Optional<List<List<String>>> list(Grammar turns, int upTo) {
    return BoundedLanguage.of(turns, upTo, MOST_STEPS)
        .map(
            language ->
                language.sentences().stream()
                    .filter(words -> !words.isEmpty())
                    .map(words -> words.stream().map(spelling).sorted().toList())
                    .toList());
  }

  /** A grammar of each w for which A ⇒* w A. In it, {@code leading(X)} derives w if X ⇒* w A. */
  private static Grammar turnsOf(Symbol target, Grammar grammar, Recursion recursion) {
    BitSet nullable = SymbolFacts.nullable(grammar);
    int group = recursion.groupOf(target);
    List<Rule> rules = new ArrayList<>(List.of(new Rule(leading(target), List.of())));
    for (Production production : grammar.productions()) {
      Rule rule = Rule.of(production);
      rules.add(rule);
      boolean canBeLast = recursion.groupOf(production.left()) == group;
      for (int i = production.length() - 1; i >= 0 && canBeLast; i--) {
        Symbol last = production.right().get(i);
        if (recursion.groupOf(last) == group) {
          List<String> right = new ArrayList<>(rule.right().subList(0, i));
          right.add(leading(last));
          rules.add(new Rule(leading(production.left()), right));
        }
        canBeLast = nullable.get(last.id());
      }
    }
    return Grammar.of(rules);
  }

  /** No name in a grammar has a line end. */
  private static String leading(Symbol symbol) {
    return symbol.name() + "\n";
  }
}
