package dev.lockstep.compiler.transform;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Writes a grammar as EBNF, in which A -> α | A β1 | A β2 becomes A -> α ( β1 | β2 )*. */
public final class Repetition {
  private Repetition() {}

  /** Left recursion through other nonterminals stays. */
  public static String ebnf(Grammar original) {
    Grammar grammar = Simplification.withoutUselessSymbols(original);
    StringBuilder text = new StringBuilder(rule(grammar, grammar.start()));
    grammar.nonterminals().stream()
        .filter(left -> !left.equals(grammar.start()))
        .forEach(left -> text.append(rule(grammar, left)));
    return text.toString();
  }

  private static String rule(Grammar grammar, Symbol left) {
    List<String> alphas = new ArrayList<>();
    List<String> betas = new ArrayList<>();
    for (Production production : grammar.productionsOf(left)) {
      List<Symbol> right = production.right();
      if (right.isEmpty() || !right.get(0).equals(left)) {
        alphas.add(spell(right));
      } else if (right.size() > 1) {
        betas.add(spell(right.subList(1, right.size())));
      }
    }
    String opening = String.join(" | ", alphas);
    if (betas.isEmpty()) {
      return left + " -> " + opening + "\n";
    }
    String once =
        opening.equals(Grammar.EPSILON)
            ? ""
            : alphas.size() == 1 ? opening + " " : "( " + opening + " ) ";
    return left + " -> " + once + "( " + String.join(" | ", betas) + " )*\n";
  }

  /** In EBNF, a terminal such as {@code (} needs quotes. */
  private static String spell(List<Symbol> symbols) {
    return symbols.isEmpty()
        ? Grammar.EPSILON
        : symbols.stream()
            .map(
                symbol ->
                    !symbol.isTerminal() || symbol.name().matches("\\w+|'.+'|\".+\"")
                        ? symbol.name()
                        : symbol.name().contains("'")
                            ? '"' + symbol.name() + '"'
                            : "'" + symbol + "'")
            .collect(joining(" "));
  }
}
