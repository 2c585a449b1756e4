package dev.lockstep.harness.compare.output;

import dev.lockstep.harness.compare.Alignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.AnswerKey;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.List;

/** Two programs are equal on an input when they print the same lines. */
public final class OutputComparison implements Comparison {
  @Override
  public AnswerKey key(Question question, Answer reference) {
    List<String> expected = lines(reference.out());
    return output -> {
      List<String> actual = lines(output);
      return Alignment.of(expected, actual, String::equals, line -> line)
          .map(
              difference ->
                  Judgement.wrong(
                      explain(expected, actual, difference.index()),
                      new Difference.Lines(difference.rows(), null)))
          .orElse(Judgement.PASSED);
    };
  }

  private static List<String> lines(String output) {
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
