package dev.lockstep.harness.compare.output;

import dev.lockstep.harness.compare.Alignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Two programs are equal on an input when they print the same lines. */
public final class OutputComparison implements Comparison {
  private final Function<String, List<String>> lines;
  private final BiPredicate<String, String> same;

  /** Line ends and blanks at the end of a line make no difference. */
  public OutputComparison() {
    this(OutputComparison::linesOf, String::equals);
  }

  private OutputComparison(Function<String, List<String>> lines, BiPredicate<String, String> same) {
    this.lines = lines;
    this.same = same;
  }

  /** Every byte counts. */
  public static OutputComparison exact() {
    return new OutputComparison(
        output -> output.isEmpty() ? List.of() : List.of(output.split("(?<=\n)", 0)),
        String::equals);
  }

  /** No blank and no empty line counts, as with {@code diff -w -B}. */
  public static OutputComparison ignoringBlanks() {
    return new OutputComparison(
        output -> Line.nonBlank(output).stream().map(Line::text).toList(),
        OutputComparison::equalWithoutBlanks);
  }

  /** It stops at the first difference, because one long line may be compared with many others. */
  private static boolean equalWithoutBlanks(String a, String b) {
    int inA = afterBlanks(a, 0);
    int inB = afterBlanks(b, 0);
    while (inA < a.length() && inB < b.length() && a.charAt(inA) == b.charAt(inB)) {
      inA = afterBlanks(a, inA + 1);
      inB = afterBlanks(b, inB + 1);
    }
    return inA == a.length() && inB == b.length();
  }

  private static int afterBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && " \t\n\013\f\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** Numbers may differ a little. */
  public static OutputComparison ofNumbers(double tolerance) {
    return new OutputComparison(OutputComparison::linesOf, new NearNumbers(tolerance));
  }

  @Override
  public OutputKey key(Question question, Answer reference) {
    List<String> expected = lines.apply(reference.out());
    return output -> {
      List<String> actual = lines.apply(output);
      return Alignment.of(expected, actual, same, line -> line)
          .map(
              difference ->
                  Judgement.wrong(
                      explain(expected, actual, difference.index()),
                      new Difference.Lines(difference.rows(), null)))
          .orElse(Judgement.PASSED);
    };
  }

  static List<String> linesOf(String output) {
    return Line.split(output).stream().map(Line::text).toList();
  }

  private static String explain(List<String> expected, List<String> actual, int index) {
    String line = "Line " + (index + 1) + " of the program's output should ";
    if (index == expected.size()) {
      return line + "not be there: " + Printable.quote(actual.get(index)) + ".";
    }
    return line
        + "be "
        + Printable.quote(expected.get(index))
        + (index == actual.size()
            ? ", but the program stopped before it."
            : ", but is " + Printable.quote(actual.get(index)) + ".");
  }
}
