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

/** Two outputs are equal when they have the same lines equally often, in any order. */
public final class UnorderedComparison implements Comparison {
  @Override
  public OutputKey key(Question question, Answer reference) {
    List<String> expected = sorted(reference.out());
    return output -> {
      List<String> actual = sorted(output);
      return Alignment.of(expected, actual, String::equals, line -> line)
          .map(
              difference ->
                  Judgement.wrong(
                      explain(expected, actual, difference.index()),
                      new Difference.Lines(difference.rows(), null)))
          .orElse(Judgement.PASSED);
    };
  }

  private static List<String> sorted(String output) {
    return Line.nonBlank(output).stream().map(Line::text).sorted().toList();
  }

  private static String explain(List<String> expected, List<String> actual, int index) {
    boolean isMissing =
        index == actual.size()
            || (index < expected.size() && expected.get(index).compareTo(actual.get(index)) < 0);
    String line = Printable.quote((isMissing ? expected : actual).get(index));
    return "The lines may come in any order, but "
        + (isMissing ? "this line is missing: " : "this line is extra: ")
        + line
        + ".";
  }
}
