package dev.lockstep.harness.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.generate.ProgramRequest;
import dev.lockstep.harness.generate.SizedGenerator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * That each listed pair can be written is shown by the shipped assignments, which have them all.
 */
class ObjectPairsTest {
  private static ProgramRequest request(String... dialect) {
    return BuiltIns.request("mj", List.of(dialect), "tm").orElseThrow();
  }

  @Test
  void aProgramHasThePairsThatStandInIt() {
    String program =
        """
        class M { public static void main(String[] a) {
          if (!(true) && new int[2].length < 1) { } else { }
        } }
        """;

    assertThat(request().structure().partsOf(program.getBytes(UTF_8)).pairs())
        .extracting(Feature::id)
        .containsExactlyInAnyOrder(
            "if-else@body",
            "and@if-condition",
            "not@left-of-logic",
            "literal@after-not",
            "comparison@right-of-logic",
            "length@left-of-comparison",
            "new-array@before-length",
            "literal@new-length",
            "literal@right-of-comparison",
            "block@then",
            "block@else");
  }

  @Test
  void switchesAddPairs() {
    assertThat(request().structure().pairs())
        .extracting(Feature::id)
        .doesNotContain("not@printed", "element@if-condition");
    assertThat(request("print-boolean", "boolean-arrays").structure().pairs())
        .extracting(Feature::id)
        .contains("not@printed", "element@if-condition");
  }

  @Test
  void noValidProgramHasAPairThatIsNotListed() {
    ProgramRequest request = request(Language.MINI_JAVA.dialects().toArray(String[]::new));
    LanguageFeatures language = request.language();
    Random random = new Random(1);
    Set<Feature> found = new HashSet<>();
    for (int i = 0; i < 30; i++) {
      byte[] file = SizedGenerator.NESTED_PROGRAMS.generate(random, request).file().getBytes(UTF_8);
      Unit unit = new AnalysedInput(language, Stage.AST, file).unit.orElseThrow();
      found.addAll(language.featureFinder().pairsIn(unit));
    }

    assertThat(found).hasSizeGreaterThan(80).isSubsetOf(request.structure().pairs());
  }
}
