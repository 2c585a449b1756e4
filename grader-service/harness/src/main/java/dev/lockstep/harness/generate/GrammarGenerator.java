package dev.lockstep.harness.generate;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.generate.RandomGrammars.Gap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Grammars in the plainest BNF, with a sentence for {@code parse}.
 *
 * @param gap the classes to fall between; null to suit the grammar to the phase
 */
record GrammarGenerator(@Nullable Gap gap) implements Generator {
  /** Those for which it is the default. */
  static final Set<String> PHASES =
      Set.of(
          "first",
          "follow",
          "ll1",
          "lr0",
          "slr",
          "lalr",
          "lr1",
          "item-nfa",
          "classify",
          "ambiguity",
          "remove-epsilon",
          "remove-cycles",
          "remove-left-recursion",
          "left-factor",
          "parse");

  @Override
  public Generated generate(Random random, Request request) {
    var grammars = new RandomGrammars(random);
    Grammar grammar = gap != null ? grammars.in(gap) : suited(grammars, random, request);
    if (!request.phase().equals("parse")) {
      return new Generated(grammar.toString(), "");
    }
    List<String> words = grammars.sentence(grammar);
    return new Generated(
        grammar.toString(),
        String.join(" ", random.nextInt(3) == 0 ? grammars.damaged(words, grammar) : words) + "\n");
  }

  private static Grammar suited(RandomGrammars grammars, Random random, Request request) {
    return switch (request.phase()) {
      case "remove-left-recursion" -> grammars.leftRecursive();
      case "left-factor" -> grammars.withCommonPrefixes();
      case "parse" ->
          LrMethod.ofPhase(Marking.option(request.options(), "--method").orElse("lalr"))
              .map(grammars::withoutConflicts)
              .orElseGet(() -> grammars.in(Gap.LL1));
      case "slr", "lalr", "lr1", "classify" ->
          random.nextInt(3) == 0
              ? grammars.any()
              : grammars.in(grammars.pick(List.of(Gap.values())));
      default -> grammars.any();
    };
  }
}
