package dev.lockstep.harness.generate;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.generate.RandomGrammars.Gap;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Phases;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Grammars in the plainest BNF, with a sentence for a phase that reads one.
 *
 * @param gap the classes to fall between; null to suit the grammar to the phase
 */
record GrammarGenerator(@Nullable Gap gap) implements Generator {
  /** A way to draw a grammar that shows what a phase does. */
  private interface Draw {
    Grammar of(RandomGrammars grammars, Random random, Request request);
  }

  private static final Draw ANY = (grammars, random, request) -> grammars.any();

  private static final Draw OFTEN_BETWEEN_CLASSES =
      (grammars, random, request) ->
          random.nextInt(3) == 0
              ? grammars.any()
              : grammars.in(grammars.pick(List.of(Gap.values())));

  private static final Draw WITHOUT_CONFLICTS =
      (grammars, random, request) ->
          LrMethod.ofPhase(Marking.option(request.options(), "--method").orElse("lalr"))
              .map(grammars::withoutConflicts)
              .orElseGet(() -> grammars.in(Gap.LL1));

  private static final Map<String, Draw> FOR_PHASE =
      Map.ofEntries(
          Map.entry("first", ANY),
          Map.entry("follow", ANY),
          Map.entry("ll1", ANY),
          Map.entry("lr0", ANY),
          Map.entry("slr", OFTEN_BETWEEN_CLASSES),
          Map.entry("lalr", OFTEN_BETWEEN_CLASSES),
          Map.entry("lr1", OFTEN_BETWEEN_CLASSES),
          Map.entry("item-nfa", ANY),
          Map.entry("classify", OFTEN_BETWEEN_CLASSES),
          Map.entry("ambiguity", ANY),
          Map.entry("remove-epsilon", ANY),
          Map.entry("remove-cycles", ANY),
          Map.entry(
              "remove-left-recursion", (grammars, random, request) -> grammars.leftRecursive()),
          Map.entry("left-factor", (grammars, random, request) -> grammars.withCommonPrefixes()),
          Map.entry("parse", WITHOUT_CONFLICTS));

  /** Those for which it is the default. */
  static final Set<String> PHASES = FOR_PHASE.keySet();

  @Override
  public Generated generate(Random random, Request request) {
    var grammars = new RandomGrammars(random);
    Grammar grammar =
        gap != null
            ? grammars.in(gap)
            : FOR_PHASE.getOrDefault(request.phase(), ANY).of(grammars, random, request);
    if (Phases.named(request.phase()).orElseThrow().use() != Phase.Use.READS_STDIN) {
      return new Generated(grammar.toString(), "");
    }
    List<String> words = grammars.sentence(grammar);
    return new Generated(
        grammar.toString(),
        String.join(" ", random.nextInt(3) == 0 ? grammars.damaged(words, grammar) : words) + "\n");
  }
}
