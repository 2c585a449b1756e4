package dev.lockstep.compiler.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.testing.Grammars;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransformationsTest {
  private static final int LENGTH = 5;

  private static void assertKeepsLanguage(
      UnaryOperator<Grammar> rewrite, Predicate<Grammar> property) {
    var random = new Random(1);
    int changed = 0;
    for (int round = 0; round < 500; round++) {
      Grammar grammar = Grammars.wild(random);
      if (!SymbolFacts.useful(grammar).isEmpty()) {
        Grammar rewritten = Grammars.of(rewrite.apply(grammar).toString());
        assertThat(rewritten).as("%s", grammar).matches(property);
        assertThat(Grammars.sentences(rewritten, LENGTH))
            .as("%s", grammar)
            .isEqualTo(Grammars.sentences(grammar, LENGTH));
        changed += property.test(grammar) ? 0 : 1;
      }
    }
    assertThat(changed).isGreaterThan(30);
  }

  /** Whether A ⇒+ A α, or for a cycle A ⇒+ A, by a closure that shares nothing with the product. */
  private static boolean recurs(Grammar grammar, boolean cycle) {
    Map<Symbol, Set<String>> empty = Grammars.derived(grammar, 0);
    Predicate<List<Symbol>> vanish =
        symbols -> symbols.stream().allMatch(s -> empty.get(s).contains(""));
    int size = grammar.symbols().size();
    boolean[][] leads = new boolean[size][size];
    for (Symbol symbol : grammar.nonterminals()) {
      for (Grammar.Use use : grammar.usesOf(symbol)) {
        leads[use.production().left().id()][symbol.id()] |=
            vanish.test(use.before()) && (!cycle || vanish.test(use.after()));
      }
    }
    for (int via = 0; via < size; via++) {
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          leads[from][to] |= leads[from][via] && leads[via][to];
        }
      }
    }
    boolean recurs = IntStream.range(0, size).anyMatch(id -> leads[id][id]);
    assertThat(
            (cycle ? Recursion.inCycles(grammar) : Recursion.onTheLeft(grammar))
                .example()
                .isEmpty())
        .isNotEqualTo(recurs);
    return recurs;
  }

  @Test
  void removingLeftRecursion() {
    assertKeepsLanguage(LeftRecursionRemoval::of, grammar -> !recurs(grammar, false));
  }

  @Test
  void removingCycles() {
    assertKeepsLanguage(Simplification::withoutCycles, grammar -> !recurs(grammar, true));
  }

  @Test
  void removingEpsilonRules() {
    assertKeepsLanguage(
        Simplification::withoutEpsilonRules,
        g ->
            g.productions().stream()
                .allMatch(
                    p ->
                        p.length() > 0
                            || (p.left() == g.start() && g.usesOf(g.start()).isEmpty())));
  }

  @Test
  void leftFactoring() {
    assertKeepsLanguage(
        LeftFactoring::of,
        grammar ->
            grammar.productions().stream()
                    .map(p -> p.left() + " " + (p.length() == 0 ? "" : p.right().get(0)))
                    .distinct()
                    .count()
                == grammar.productions().size());
  }

  @Test
  void theTextbookExamplesComeOutAsInTheTextbook() {
    assertThat(LeftRecursionRemoval.of(Grammars.of(Grammars.EXPRESSIONS)))
        .hasToString(Grammars.LL_EXPRESSIONS);
    assertThat(LeftRecursionRemoval.of(Grammars.of("S -> A a | b\nA -> A c | S d | ε")))
        .hasToString("S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε\n");
    assertThat(LeftFactoring.of(Grammars.of("S -> i E t S | i E t S e S | a\nE -> b")))
        .hasToString("S -> i E t S S' | a\nS' -> ε | e S\nE -> b\n");
  }

  @Test
  void aNewNameAvoidsThoseInUse() {
    assertThat(LeftRecursionRemoval.of(Grammars.of("E -> E E' | x")))
        .hasToString("E -> x E''\nE'' -> E' E'' | ε\n");
  }

  @Test
  void anExplodingRewriteAndAnEmptyLanguageAreRefused() {
    Grammar wide = Grammars.of("S -> " + "A ".repeat(60) + "\nA -> a | ε");
    assertThatThrownBy(() -> Simplification.withoutEpsilonRules(wide))
        .hasMessageContaining("over 2000000 symbols");
    assertThatThrownBy(() -> LeftRecursionRemoval.of(Grammars.of("S -> S a")))
        .hasMessageContaining("language is empty");
  }
}
