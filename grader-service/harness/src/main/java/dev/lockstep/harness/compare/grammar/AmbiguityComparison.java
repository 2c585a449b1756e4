package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.ambiguity.AmbiguitySearch;
import dev.lockstep.compiler.ambiguity.BoundedLanguage;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Any shortest sentence with two parse trees is right. The trees after it are not marked. */
public final class AmbiguityComparison implements Comparison {
  private static final String FORM = "'ambiguous: SENTENCE' or 'no ambiguity'";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    Optional<List<String>> model =
        OutputReader.readReference(output -> read(output, test), reference);
    int length =
        model
            .map(List::size)
            .orElse(
                test.option("--length")
                    .map(Integer::parseInt)
                    .orElse(AmbiguitySearch.DEFAULT_LENGTH));
    Set<List<String>> right =
        BoundedLanguage.of(test.grammar(), length, AmbiguitySearch.MAX_STEPS)
            .orElseThrow(
                () ->
                    new UnfitTestException(
                        0, "there are too many sentences to search; lower --length"))
            .ambiguousSentences();
    String truth =
        model
            .map(words -> "a shortest one is " + Printable.quote(test.spell(words)))
            .orElse("there is none up to length " + length);
    return output -> {
      Optional<List<String>> given = read(output, test);
      if (given.map(right::contains).orElse(model.isEmpty())) {
        return Judgement.PASSED;
      }
      String claim =
          given
              .map(words -> Printable.quote(test.spell(words)) + " is not a shortest")
              .orElse("You found no");
      return GrammarQuestion.wrong(
          given.isPresent() ? "sentence" : "missed",
          claim + " sentence with two parse trees: " + truth + ".",
          null);
    };
  }

  private static Optional<List<String>> read(String output, GrammarQuestion test)
      throws MalformedException {
    Line line = Line.nonBlank(output).stream().findFirst().orElse(new Line(1, ""));
    List<String> words = line.words();
    if (String.join(" ", words).startsWith("no ambiguity")) {
      return Optional.empty();
    }
    if (words.isEmpty() || !words.get(0).equals("ambiguous:")) {
      throw new MalformedException(line, FORM);
    }
    String sentence = test.spell(words.subList(1, words.size()));
    return Optional.of(sentence.equals(Grammar.EPSILON) ? List.of() : List.of(sentence.split(" ")));
  }
}
