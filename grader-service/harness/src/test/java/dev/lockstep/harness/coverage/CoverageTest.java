package dev.lockstep.harness.coverage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Rung;
import dev.lockstep.harness.feature.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
  private static final String NOT = "int main() { putBoolLn(!true); return 0; }\n";
  private static final String TRUE = "int main() { putBoolLn(true); return 0; }\n";

  private static Sample sample(String name, String phase, String text) {
    return new Sample(
        name,
        name.startsWith("hidden"),
        new Question(
            phase, Source.extensionOf(name), text.getBytes(UTF_8), new byte[0], Marking.DEFAULT));
  }

  private static List<String> gaps(Sample... samples) {
    return Fairness.gaps(List.of(samples)).stream().map(gap -> gap.feature().id()).toList();
  }

  @Test
  void aFeatureThatOnlyAHiddenTestUsesIsNoted() {
    assertThat(
            Fairness.notes(List.of(sample("a.vc", "jvm", TRUE), sample("hidden.vc", "jvm", NOT))))
        .containsExactly(
            "hidden.vc: it is hidden, and no small visible test shows \"The operator !\" (not).",
            "to get a small test for a feature, run a command like: lockstep generate vc --phase jvm --feature not");
  }

  @Test
  void aSmallVisibleTestOfTheSamePhaseClosesTheGap() {
    Sample hidden = sample("hidden.vc", "jvm", NOT);

    assertThat(gaps(hidden, sample("a.vc", "jvm", NOT.replace("true", "false")))).isEmpty();
    assertThat(gaps(hidden, sample("a.vc", "jvm", TRUE), sample("b.vc", "ast", NOT)))
        .containsExactly("not");
  }

  @Test
  void aVisibleTestThatIsLongOrUsesMuchElseDoesNot() {
    Sample hidden = sample("hidden.vc", "jvm", NOT);
    Sample basics = sample("a.vc", "jvm", TRUE);
    String longOne = NOT.replace("return", "putIntLn(7); ".repeat(10) + "return");
    String busy =
        "int main() { for (;;) { putBoolLn(!(true || false && (-7 < 8))); break; } return 0; }\n";

    assertThat(gaps(hidden, basics, sample("b.vc", "jvm", longOne))).containsExactly("not");
    assertThat(gaps(hidden, basics, sample("b.vc", "jvm", busy))).containsExactly("not");
  }

  @Test
  void aRejectedTestShowsOnlyItsError() {
    assertThat(
            gaps(
                sample("hidden.vc", "check", NOT),
                sample("a.vc", "check", TRUE),
                sample("b.vc", "check", NOT.replace("return 0", "return x"))))
        .containsExactly("not");
  }

  @ParameterizedTest
  @CsvSource({
    "tny, tm",
    "cm, tokens",
    "cm, ast",
    "cm, symbols",
    "cm, check",
    "cm, ir",
    "vc, check",
    "vc, jvm"
  })
  void theTestsThatANoteOffersAlwaysCloseTheirGap(String extension, String phase) {
    Vocabulary vocabulary = BuiltIns.vocabulary(extension, List.of(), phase).orElseThrow();
    for (Feature feature : vocabulary.features()) {
      List<Sample> samples = new ArrayList<>();
      for (Rung rung : vocabulary.rungsOf(feature)) {
        samples.add(sample("a." + extension, phase, rung.program()));
        samples.add(sample("hidden." + extension, phase, rung.program()));
      }

      assertThat(Fairness.gaps(samples)).extracting(Fairness.Gap::feature).doesNotContain(feature);
    }
  }

  @Test
  void missingProductionsAndPairsAreListed() {
    String read = "void main(void) { int a[2]; a[0] = 0; output(a[a[0]]); }";

    String text = Coverage.of(List.of(sample("a.cm", "tm", read))).get(0).describe();

    assertThat(text)
        .startsWith("The .cm tests of 'tm' have ")
        .contains("  Missing production: Statement -> while ( Expression ) Statement\n")
        .contains(
            "  Missing pair: an array element as the subscript of an element that is assigned to\n")
        .doesNotContain(
            "Place -> ID [ Expression ]",
            "an array element as the subscript of an element that is read");
  }

  @Test
  void aProgramCountsOnlyWhereItsPhaseAcceptsIt() {
    String illTyped = "if 1 then write 2 end";
    String production = "Statement -> if Expression then Sequence end";

    assertThat(Coverage.of(List.of(sample("a.tny", "ast", illTyped))).get(0).missingProductions())
        .doesNotContain(production);
    assertThat(Coverage.of(List.of(sample("a.tny", "tm", illTyped))).get(0).missingProductions())
        .contains(production);
  }

  @Test
  void aScannerIsMeasuredByItsTokens() {
    assertThat(Coverage.of(List.of(sample("a.tny", "tokens", "if x := 1"))).get(0).describe())
        .startsWith("The .tny tests of 'tokens' have 4 of the 20 tokens.\n")
        .contains("  Missing token: repeat\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int a[4]; void main(void) { output(a[0 - 1]); } | 1",
        "int x; int a[4]; void main(void) { output(a[0 - 1]); } | 1",
        "int x; int a[4]; int y; void main(void) { output(a[0 - 1]); } | 0",
        "int a[4]; void main(void) { output(a[1]); } | 0",
        "int a[4]; void f(int b[]) { output(b[0 - 1]); } void main(void) { f(a); } | 1",
        "void f(int b[]) { output(b[0 - 1]); } void main(void) { int x; int a[4]; int y; f(a); } | 0"
      })
  void aNegativeSubscriptNeedsAVariableOnEachSideOfItsArray(String program, int notes) {
    assertThat(LuckyFaults.notes(List.of(sample("a.cm", "tm", program)))).hasSize(notes);
  }
}
