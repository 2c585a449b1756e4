package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A rewritten grammar is right when it has the property that was asked for, and the same sentences
 * up to a length. What its nonterminals are called does not matter.
 */
public final class RewriteComparison implements Comparison {
  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    Grammar original = GrammarQuestion.of(question).grammar();
    Grammar model = OutputReader.readReference(GrammarText::ofBnf, reference).grammar();
    var sentences = new Sentences(original, Sentences.lengthToCheck(model), name -> name);
    return output -> {
      GrammarText answer = GrammarText.ofBnf(output);
      return flaw(question.phase(), answer).orElseGet(() -> sentences.judge(answer.grammar()));
    };
  }

  private static Optional<Judgement> flaw(String phase, GrammarText answer) {
    return switch (phase) {
      case "remove-left-recursion" -> answer.leftRecursion();
      case "remove-cycles" -> answer.cycle();
      case "remove-epsilon" -> epsilonRule(answer);
      case "left-factor" -> commonPrefix(answer);
      default -> throw new IllegalArgumentException(phase);
    };
  }

  private static Optional<Judgement> epsilonRule(GrammarText answer) {
    Grammar grammar = answer.grammar();
    return grammar.productions().stream()
        .filter(
            p ->
                p.length() == 0
                    && !(p.left() == grammar.start() && grammar.usesOf(p.left()).isEmpty()))
        .findFirst()
        .map(
            p ->
                answer.wrongAt(
                    p,
                    p
                        + " is still there. Only the start symbol may have an ε-rule, "
                        + "and only if it appears on no right side."));
  }

  private static Optional<Judgement> commonPrefix(GrammarText answer) {
    Map<List<Symbol>, Production> byOpening = new HashMap<>();
    for (Production production : answer.grammar().productions()) {
      if (production.length() > 0) {
        Symbol first = production.right().get(0);
        Production other = byOpening.putIfAbsent(List.of(production.left(), first), production);
        if (other != null) {
          return Optional.of(
              answer.wrongAt(
                  production, other + " and " + production + " both begin with " + first + "."));
        }
      }
    }
    return Optional.empty();
  }
}
