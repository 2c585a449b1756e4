package dev.lockstep.harness.compare.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.grade.TestWarnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictGrammarsTest {
  private static Suite suiteOf(String grammar) throws Exception {
    return Suite.of(
        Assignment.of(
            Fixtures.tree(
                "assignment.yml",
                "title: T\ngroups: [{name: g, phase: first, tests: tests, points: 1}]",
                "tests/one.bnf",
                grammar)));
  }

  @Test
  void aTestKeepsItsStrictMeaningAndCheckSaysWhatLooksWrong() throws Exception {
    Suite suite = suiteOf("X -> X+Y | Y\nY -> n\n");
    assertThat(suite.answers().files().values())
        .anySatisfy(file -> assertThat(new String(file.bytes())).contains("X : X+Y n"));
    assertThat(TestWarnings.about(suite))
        .singleElement()
        .asString()
        .contains("tests/one.bnf", "line 1: 'X+Y' looks like 'X + Y'");
    assertThat(TestWarnings.about(suiteOf("X -> X + Y | Y\nY -> n\n"))).isEmpty();
  }

  @Test
  void aTestThatIsRefusedForAUselessSymbolIsToldTheLikelyCause() {
    assertThatThrownBy(() -> suiteOf("S -> xPy\nP -> a\n"))
        .hasMessageContaining("unreachable")
        .hasMessageContaining("'xPy' looks like 'x P y'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"grammars", "ll1-grammars", "slr-grammars", "lalr-grammars", "lr1-grammars"})
  void generatedGrammarsLookRight(String kind) throws Exception {
    for (int seed = 0; seed < 40; seed++) {
      assertThat(StrictGrammars.warning(Marker.generated(kind, "classify bnf", seed))).isEmpty();
    }
  }
}
