package dev.lockstep.harness.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class FrontEndMarkingTest {
  private static final String PROGRAM =
      """
      int g[2] = {1, 2};
      int main() {
        float x = g[0] - g[1] - 1.5;
        if (x <= 0) putString("a (b) \\" c"); else return 1;
        return 0;
      }
      """;

  @Property(tries = 60, seed = "1")
  void layoutNeverCostsAMark(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    for (String phase : List.of("tokens", "ast", "symbols")) {
      var marker = new Marker(phase, "vc", PROGRAM);
      String output = marker.reference();
      if (!phase.equals("tokens")) {
        output =
            Pattern.compile("\\((?!b\\))")
                .matcher(output)
                .replaceAll(open -> random.nextBoolean() ? "\n\t( " : "(");
      }
      List<String> ends = List.of("\n", "\r\n", " \t\n", "\n\n");
      output =
          Pattern.compile("\n")
              .matcher(output.strip())
              .replaceAll(end -> ends.get(random.nextInt(ends.size())));

      assertThat(marker.printing((random.nextBoolean() ? "\uFEFF" : "") + output))
          .isEqualTo(Judgement.PASSED);
    }
  }

  @Property(tries = 100, seed = "2")
  void anyChangeOfMeaningDoes(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    for (String phase : List.of("tokens", "ast", "symbols")) {
      var marker = new Marker(phase, "vc", PROGRAM);
      String output = marker.reference();
      var words = Pattern.compile("(?<![:\\w])\\w+|[()]").matcher(output).results().toList();
      var word = words.get(random.nextInt(words.size()));
      String changed = List.of("", word.group() + "1", word.group() + " z").get(random.nextInt(3));

      assertThat(
              marker
                  .printing(
                      output.substring(0, word.start()) + changed + output.substring(word.end()))
                  .passed())
          .isFalse();
    }
  }

  @Test
  void oneMissingTokenIsOneDifferenceWithACaret() throws Exception {
    var marker = new Marker("tokens", "tny", "read x;\nwrite x + 12 * x");
    List<String> lines = new ArrayList<>(marker.reference().lines().toList());
    lines.remove("2:11 integer 12");

    Judgement judgement = marker.printing(String.join("\n", lines));

    assertThat(judgement.message()).isEqualTo("Token 7, on line 2, is missing: integer '12'.");
    var difference = (Difference.Lines) judgement.difference();
    assertThat(difference.rows())
        .filteredOn(Difference.Row::differs)
        .containsExactly(new Difference.Row("2:11 integer 12", null, true));
    assertThat(difference.source()).isEqualTo(new Difference.Excerpt(2, 11, 2, "write x + 12 * x"));
  }

  @Test
  void columnsCountOnlyWhereAskedFor() throws Exception {
    assertThat(new Marker("tokens", "tny", " x").printing("1:1 identifier x").passed()).isTrue();
    assertThat(
            new Marker("tokens", "tny", " x", "", ", columns: true")
                .printing("1:1 identifier x")
                .message())
        .contains("is at 1:2, but you put it at 1:1");
  }

  @Test
  void aTreeFailureNamesTheOperandAndGivesBothSubtreesAndTheSource() throws Exception {
    Judgement judgement =
        new Marker("ast", "tny", "read a;\nwrite a - b - c")
            .printing("(program (read a) (write (- a (- b c))))");

    assertThat(judgement.message())
        .isEqualTo("The left operand of this '-' should be 'a - b', but yours is 'a'.");
    assertThat(((Difference.Trees) judgement.difference()).source())
        .isEqualTo(new Difference.Excerpt(2, 7, 5, "write a - b - c"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          write a - b     | (write (- a c))       | The right operand of this '-' should be 'b', but yours is 'c'.
          write a - b     | (write (- a))         | The right operand of this '-' should be 'b', but yours is missing.
          write a - b     | (write (- a b c))     | Child 3 of this '-' should not be there: 'c'.
          write a + b * c | (write (* (+ a b) c)) | Child 1 of this 'write' should be 'a + (b * c)', but yours is '(a + b) * c'.
          write a - b     | (read a)              | Child 1 of this 'program' should be '(write (- a b))', but yours is '(read a)'.
          """)
  void aTreeFailureSaysWhichChildIsWrong(String source, String statement, String message)
      throws Exception {
    Judgement judgement = new Marker("ast", "tny", source).printing("(program " + statement + ")");

    assertThat(judgement.message()).isEqualTo(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tokens | 1:1 keyword read~debug: here | Line 2 of your output ('debug: here') cannot be read. Expected LINE:COL KIND LEXEME
          ast    | (program~(read x)            | Line 2 of your output ('(read x)') cannot be read. The output ends with 1 '(' still open
          ast    | (program (read x))~done      | Line 2 of your output ('done') cannot be read. Expected one S-expression
          ast    | ~                            | Line 1 of your output cannot be read. Expected an S-expression
          """)
  void unreadableOutputIsMalformed(String phase, String output, String message) throws Exception {
    Judgement judgement = new Marker(phase, "tny", "read x").printing(output.replace('~', '\n'));

    assertThat(judgement.verdict()).isEqualTo(Verdict.MALFORMED);
    assertThat(judgement.message()).startsWith(message);
  }

  @Test
  void hugeAndDeepOutputGivesASmallReport() throws Exception {
    var tree = new Marker("ast", "tny", "write " + "1 + ".repeat(20_000) + "1");
    var tokens = new Marker("tokens", "tny", "x ".repeat(20_000));
    List<Judgement> judgements =
        List.of(
            tree.printing("(program (write " + "(+ ".repeat(400_000) + ")".repeat(400_002)),
            tree.printing("(program " + "x ".repeat(400_000) + ")"),
            tree.printing("(".repeat(1_000_000)),
            tokens.printing("1:1 identifier y\n".repeat(60_000)),
            tokens.printing("1:1 identifier " + "y".repeat(1_000_000)));

    for (Judgement judgement : judgements) {
      assertThat(judgement.passed()).isFalse();
      assertThat(JsonMapper.shared().writeValueAsString(judgement)).hasSizeLessThan(5_000);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          read a~~write a          | 3: syntax error: x                    | true
          read a~~write a          | debug~/tmp/input.tny:1:7: syntax error: x | true
          read a~~write a          | input.tny:2: Syntax error             | true
          read a~~write a~         | 4:1: syntax error: x                  | false
          read a~~write a          | 3: semantic error: x                  | false
          read a~~write a          | 9: syntax error: x~3: syntax error: x | false
          write a > 1              | 1: syntax error: x                    | true
          write a > 1              | 1: lexical error: x                   | true
          a := 1 < 2;~b := 1;~write a = b | 3: semantic error: x           | true
          a := 1 < 2;~b := 1;~write a = b | 2: semantic error: x           | false
          a := 1 < 2;~b := 1;~write       | 1: semantic error: x           | false
          write 1                  | 1: syntax error: x                    | false
          """)
  void aRejectionNeedsTheRightKindAndLine(String program, String diagnostic, boolean passes)
      throws Exception {
    var marker = new Marker("check", "tny", program.replace('~', '\n'));

    assertThat(marker.rejecting("", diagnostic.replace('~', '\n')).passed()).isEqualTo(passes);
  }

  @Test
  void aMissedErrorIsNamedAndTokensBeforeAnErrorCount() throws Exception {
    assertThat(new Marker("check", "tny", "write 1 < 2").printing("").message())
        .startsWith("You accepted this input, but it has a semantic error on line 1");
    var tokens = new Marker("tokens", "tny", "x >");
    assertThat(tokens.rejecting("1:1 identifier x", "1: lexical error: >").passed()).isTrue();
    assertThat(tokens.rejecting("", "1: lexical error: >").message()).contains("is missing");
  }
}
