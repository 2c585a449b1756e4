package dev.lockstep.harness.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.source.Source;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AntlrGrammarTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"all : '1'* EOF ; BLANK : ' '* -> skip ;", "all : WORD* EOF ; WORD : [1 ]* ;"})
  void aTokenThatCanBeEmptyDoesNotMatchForEver(String rules) throws Exception {
    var grammar = AntlrGrammar.of(List.of(Source.of("G.g4", "grammar G; " + rules)), null);
    assertThat(grammar.parse("1 @")).isEmpty();
    assertThat(grammar.parse("1 1")).isPresent();
  }
}
