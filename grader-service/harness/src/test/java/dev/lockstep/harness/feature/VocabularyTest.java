package dev.lockstep.harness.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.builtin.BuiltIns;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
  private static List<String> ids(String extension, String phase, String text, String stdin) {
    return BuiltIns.vocabulary(extension, List.of(), phase)
        .orElseThrow()
        .featuresOf(text.getBytes(UTF_8), stdin)
        .stream()
        .map(Feature::id)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int a[2]; void main(void) { output(a[input()]); } | negative-subscript | -1 | 1",
        "void main(void) { output(7 / input()); } | division-by-zero | 0 | 1",
        "void main(void) { output(7 / input()); } | negative.division | -2 | 2",
        "int g; void main(void) { if (input()) g = 1; output(g); } | global.zero | 0 | 1",
        "int f(int n) { if (n) return 1; } void main(void) { f(input()); } | function.result.missing | 0 | 1",
        "void f(int n) { if (n) f(n - 1); } void main(void) { f(input()); } | recursion.many-calls | 999 | 3"
      })
  void whatARunDoesDependsOnItsInput(String program, String id, String with, String without) {
    assertThat(ids("cm", "tm", program, with)).contains(id);
    assertThat(ids("cm", "tm", program, without)).doesNotContain(id);
  }

  @Test
  void aSpecialCaseBringsItsGeneralFeature() {
    assertThat(
            ids(
                "cm",
                "tm",
                "void f(int x, int y) { output(y); } void main(void) { f(7, 8); }\n",
                ""))
        .containsExactly("program", "variable", "parameter", "parameter.two");
  }

  @Test
  void aPhaseSeesOnlyWhatMattersToIt() {
    String program = "int x; void main(void) { int x; x = 2 - 9; y = 1; }\n";

    assertThat(ids("cm", "tokens", program, "")).contains("keyword").doesNotContain("global");
    assertThat(ids("cm", "ast", program, ""))
        .contains("global")
        .doesNotContain("hide-global", "error");
    assertThat(ids("cm", "check", program, ""))
        .contains("hide-global", "error.semantic.undeclared");
  }

  @Test
  void theMarksOfACommentInAStringAreNoComment() {
    assertThat(ids("vc", "tokens", "\"/* a */\"\n", ""))
        .contains("string")
        .doesNotContain("comment");
  }

  @Test
  void aProgramThatNeverEndsOrNestsDeeplyStillHasFeatures() {
    assertThat(ids("cm", "tm", "void main(void) { while (1) ; }", "")).contains("while.constant");
    assertThat(ids("tny", "tm", "write 1" + " + 1".repeat(50_000), "")).contains("chain");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tny", "cm", "vc"})
  void anyMangledTextHasFeatures(String extension) {
    Random random = new Random(11);
    List<Rung> rungs = BuiltIns.vocabulary(extension, List.of(), "check").orElseThrow().ladder();
    for (int i = 0; i < 1_500; i++) {
      String[] words = rungs.get(random.nextInt(rungs.size())).program().split("\\b", -1);
      words[random.nextInt(words.length)] = words[random.nextInt(words.length)];
      String text = String.join("", words);

      assertThat(ids(extension, "tm", text, "")).as(text).contains("program");
    }
  }
}
