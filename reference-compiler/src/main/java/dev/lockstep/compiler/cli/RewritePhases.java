package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.lr.LalrBySlr;
import dev.lockstep.compiler.transform.LeftFactoring;
import dev.lockstep.compiler.transform.LeftRecursionRemoval;
import dev.lockstep.compiler.transform.Simplification;
import java.util.List;
import java.util.function.UnaryOperator;

/** The phases that print another grammar, as BNF. */
final class RewritePhases {
  private RewritePhases() {}

  static List<Phase> all() {
    return List.of(
        rewriting("bnf", "the grammar as plain BNF", grammar -> grammar),
        rewriting(
            "remove-epsilon",
            "the same language without ε-rules",
            Simplification::withoutEpsilonRules),
        rewriting(
            "remove-cycles", "the same language without cycles", Simplification::withoutCycles),
        rewriting(
            "remove-left-recursion",
            "the same language without left recursion",
            LeftRecursionRemoval::of),
        rewriting("left-factor", "the same language without common prefixes", LeftFactoring::of),
        rewriting(
            "annotate",
            "the grammar whose FOLLOW sets are the LALR(1) lookaheads",
            grammar -> new LalrBySlr(grammar).annotatedGrammar()));
  }

  private static Phase rewriting(String name, String summary, UnaryOperator<Grammar> rewrite) {
    return new Phase(
        name,
        summary,
        List.of(),
        call -> {
          call.out().print(rewrite.apply(GrammarPhases.read(call)));
          return ExitStatus.DONE;
        });
  }
}
