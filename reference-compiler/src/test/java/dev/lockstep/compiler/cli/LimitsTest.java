package dev.lockstep.compiler.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.testing.Calls;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Inputs that pass the limits on states and sizes, and would still exhaust the memory. */
class LimitsTest {
  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }

  @Test
  void aQuotedStringAndAClassCountTheirCharacters() {
    assertThat(Calls.rejection("nfa a.re", '"' + "a".repeat(1_000_001) + '"'))
        .contains("more than 1000000 characters");
    assertThat(Calls.rejection("nfa a.re", '[' + "a".repeat(100_001) + ']'))
        .contains("at most 100000 characters and ranges");
  }

  @Test
  void manyRulesInManyConditions() {
    String file = "%x" + each(999, i -> " C" + i) + "\n%%\n" + "<*>a ;\n".repeat(4000);
    assertThat(Calls.rejection("scan a.l", file)).contains("more than 4000000 edges");
  }

  @Test
  void everyAlternativeInEveryState() {
    String grammar = "S -> x" + each(2001, i -> " | t" + i + " S");
    assertThat(Calls.rejection("lalr a.bnf --summary", grammar)).contains("8000000 pairs");
  }

  @Test
  void aLongDerivationOfAShortSentence() {
    String grammar = "S -> S A0 | A0\n" + each(50, i -> "A" + i + " -> A" + (i + 1) + "\n");
    assertThat(Calls.rejection("parse a.bnf --show leftmost", grammar, "A50 ".repeat(500)))
        .contains("10000000 symbols");
  }

  @Test
  void manyAttributesOnEachNode() {
    String equations = "{:" + each(50, i -> " S.v" + i + " = 1") + " :}";
    assertThat(
            Calls.rejection(
                "evaluate a.bnf",
                "S -> S a " + equations + " | a " + equations,
                "a ".repeat(10_001)))
        .contains("500000 attributes");
  }
}
