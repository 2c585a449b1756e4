package dev.lockstep.harness.generate;

import dev.lockstep.harness.generate.Generators.Kind;
import dev.lockstep.harness.generate.RandomGrammars.Gap;
import java.util.List;
import java.util.Set;

/** The generators of grammars, regular expressions and lex files. */
final class GrammarKinds {
  private GrammarKinds() {}

  static List<Kind> all() {
    return List.of(
        new Kind("grammars", Set.of("bnf"), GrammarGenerator.PHASES, new GrammarGenerator(null)),
        between("ll1-grammars", Gap.LL1),
        between("slr-grammars", Gap.SLR),
        between("lalr-grammars", Gap.LALR),
        between("lr1-grammars", Gap.LR1),
        new Kind("regexes", Set.of("re"), Set.of("nfa", "dfa", "min-dfa"), new RegexGenerator()),
        new Kind("scanners", Set.of("l"), Set.of("scan"), new ScannerGenerator()));
  }

  private static Kind between(String name, Gap gap) {
    return new Kind(name, Set.of("bnf"), Set.of(), new GrammarGenerator(gap));
  }
}
