package dev.lockstep.compiler.ambiguity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.testing.Calls;
import dev.lockstep.compiler.testing.Grammars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AmbiguityTest {
  private static final int LENGTH = 4;

  @Test
  void theSentencesListedAreThoseOfTheLeastFixedPoint() {
    var random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Grammar grammar = Grammars.wild(random);
      assertThat(
              BoundedLanguage.of(grammar, 5, 1_000_000).orElseThrow().sentences().stream()
                  .map(words -> String.join("", words)))
          .as("%s", grammar)
          .containsExactlyInAnyOrderElementsOf(Grammars.sentences(grammar, 5));
    }
  }

  @Test
  void whatIsFoundIsAShortestSentenceWithTwoTrueTrees() {
    int ambiguous = 0;
    for (Grammar grammar : Grammars.reduced(200)) {
      Optional<BoundedLanguage.Ambiguity> found = AmbiguitySearch.upTo(grammar, LENGTH).found();
      Optional<Integer> shortest =
          Grammars.sentences(grammar, LENGTH).stream()
              .filter(s -> trees(grammar, s) > 1)
              .map(String::length)
              .min(Integer::compare);
      assertThat(found.map(both -> both.first().frontier().size()))
          .as("%s", grammar)
          .isEqualTo(shortest);
      if (found.isPresent()) {
        ambiguous++;
        BoundedLanguage.Ambiguity both = found.get();
        assertThat(List.of(both.first(), both.second()))
            .doesNotHaveDuplicates()
            .allMatch(Grammars::isWellFormed);
        assertThat(both.first().frontier()).isEqualTo(both.second().frontier());
      }
    }
    assertThat(ambiguous).isBetween(30, 170);
  }

  /** Counts parse trees, up to two, by iterating over every symbol and substring. */
  private static int trees(Grammar grammar, String sentence) {
    Map<String, Integer> counts = new HashMap<>();
    grammar.terminals().forEach(terminal -> counts.put(terminal + ":" + terminal, 1));
    for (Map<String, Integer> before = Map.of(); !before.equals(counts); ) {
      before = Map.copyOf(counts);
      for (int start = 0; start <= sentence.length(); start++) {
        for (int end = start; end <= sentence.length(); end++) {
          String part = sentence.substring(start, end);
          for (Symbol left : grammar.nonterminals()) {
            int sum =
                grammar.productionsOf(left).stream()
                    .mapToInt(p -> ways(p.right(), part, counts))
                    .sum();
            counts.put(left + ":" + part, Math.min(2, sum));
          }
        }
      }
    }
    return counts.get(grammar.start() + ":" + sentence);
  }

  private static int ways(List<Symbol> symbols, String text, Map<String, Integer> counts) {
    if (symbols.isEmpty()) {
      return text.isEmpty() ? 1 : 0;
    }
    int ways = 0;
    for (int cut = 0; cut <= text.length(); cut++) {
      int head = counts.getOrDefault(symbols.get(0) + ":" + text.substring(0, cut), 0);
      ways +=
          head == 0
              ? 0
              : head * ways(symbols.subList(1, symbols.size()), text.substring(cut), counts);
    }
    return ways;
  }

  @Test
  void findsTheDanglingElseAndNothingInItsRewrite() {
    assertThat(Calls.output("ambiguity g.bnf", Grammars.DANGLING_ELSE).lines())
        .containsExactlyInAnyOrder(
            "ambiguous: if c then if c then x else x",
            "(S if c then (S if c then (S x) else (S x)))",
            "(S if c then (S if c then (S x)) else (S x))");
    String matched =
        "S -> M | U\nM -> if c then M else M | x\nU -> if c then S | if c then M else U";
    assertThat(Calls.output("ambiguity g.bnf --length 25", matched))
        .isEqualTo("no ambiguity up to length 25\n");
  }

  @Test
  void aSearchThatIsCutShortSaysHowFarItGot() {
    Refc.Result result =
        Calls.refc("ambiguity g.bnf", "S -> T S | ε\nT -> a | b | c | d | e | f | g | h", "");
    assertThat(result.out()).isEqualTo("no ambiguity up to length 6\n");
    assertThat(result.err()).contains("over 1000000 steps");
  }

  @Test
  void eachClassHasATextbookGrammarThatJustMakesIt() {
    Map<String, String> expected =
        Map.of(
            "S -> ( S ) | a",
            "yyyyynn",
            "S -> a S | ε",
            "ynyyyyn",
            "S -> S a | a",
            "nyyyyny",
            "S -> A a A b | B b B a\nA -> ε\nB -> ε",
            "ynnyynn",
            Grammars.EXPRESSIONS,
            "nnyyynn",
            Grammars.NOT_SLR,
            "nnnyynn",
            Grammars.NOT_LALR,
            "nnnnynn",
            Grammars.DANGLING_ELSE,
            "nnnnnnn");
    expected.forEach(
        (grammar, answers) ->
            assertThat(
                    Classification.of(Grammars.of(grammar)).stream()
                        .map(c -> c.member() ? "y" : "n")
                        .collect(joining()))
                .as(grammar)
                .isEqualTo(answers));
  }

  @Test
  void theShortcutForLr1AgreesWithItsTable() {
    for (Grammar grammar : Grammars.reduced(300)) {
      assertThat(Classification.of(grammar).get(4).member())
          .isNotEqualTo(LrTable.of(grammar, LrMethod.LR1).summary().hasConflicts());
    }
  }

  @Test
  void aMissedClassComesWithItsReason() {
    assertThat(Calls.output("classify g.bnf", Grammars.EXPRESSIONS))
        .contains("LL(1): no, it is left recursive: E -> E + T\n");
    assertThat(Calls.output("classify g.bnf", Grammars.NOT_SLR))
        .contains("SLR(1): no, shift/reduce conflict in state 2 on =", "id • =");
    assertThat(Calls.output("classify g.y", "%left '+'\n%%\ne: e '+' e | 'n';"))
        .contains("(precedence settles them all)");
  }
}
