package dev.lockstep.harness.compare.automaton;

import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@code yes} or a {@code no} for each line of the input. What follows that word is not marked.
 */
public final class MatchComparison implements Comparison {
  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    AutomatonComparison.refuseWarnings(question.source(), RegexParser::read);
    List<Boolean> expected = OutputReader.readReference(MatchComparison::read, reference);
    List<String> inputs = Source.decode("", question.stdin()).text().lines().toList();
    return output -> {
      List<Boolean> actual = read(output);
      for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
        if (!expected.get(i).equals(actual.get(i))) {
          String text =
              i >= inputs.size() || inputs.get(i).isEmpty()
                  ? "the empty string"
                  : Printable.quote(inputs.get(i));
          String verdict =
              expected.get(i)
                  ? "matches %s, but you said no."
                  : "does not match %s, but you said yes.";
          var row =
              new Difference.Row(
                  (expected.get(i) ? "yes " : "no ") + text,
                  (actual.get(i) ? "yes " : "no ") + text,
                  true);
          return Judgement.wrong(
                  "On line " + (i + 1) + " of the input, the expression " + verdict.formatted(text),
                  new Difference.Lines(List.of(row), null))
              .by(expected.get(i) ? "rejects" : "accepts");
        }
      }
      return expected.size() == actual.size()
          ? Judgement.PASSED
          : Judgement.wrong(
                  "The input has %s lines, but you answered %s."
                      .formatted(expected.size(), actual.size()),
                  null)
              .by("count");
    };
  }

  private static List<Boolean> read(String output) throws MalformedException {
    List<Boolean> answers = new ArrayList<>();
    for (Line line : Line.nonBlank(output)) {
      String word = line.words().stream().findFirst().orElse("");
      if (!word.equals("yes") && !word.equals("no")) {
        throw new MalformedException(line, "'yes' or 'no'");
      }
      answers.add(word.equals("yes"));
    }
    return answers;
  }
}
