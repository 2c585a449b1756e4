package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.ambiguity.AmbiguitySearch;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import java.util.Optional;

/** Any grammar is right that has the same sentences, each with one tree, up to a length. */
public final class DisambiguationComparison implements Comparison {
  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.of(question);
    int length = length(test, OutputReader.readReference(GrammarText::ofBnf, reference).grammar());
    var sentences = new Sentences(test.grammar(), length, name -> name);
    if (!sentences.areAmbiguous()) {
      throw new UnfitTestException(
          0,
          "no sentence up to length "
              + length
              + " has two parse trees, so a copy of the grammar would pass; raise --length");
    }
    OutputKey key = output -> sentences.judgeUnambiguous(GrammarText.ofBnf(output).grammar());
    return key.passing(reference);
  }

  private static int length(GrammarQuestion test, Grammar model) throws UnfitTestException {
    Optional<String> given = test.option("--length");
    if (given.isEmpty()) {
      return Sentences.lengthToCheck(model);
    }
    return given
        .filter(text -> text.matches("[0-9]{1,2}"))
        .map(Integer::parseInt)
        .filter(length -> length <= AmbiguitySearch.MAX_LENGTH)
        .orElseThrow(
            () ->
                new UnfitTestException(
                    0, "--length takes a whole number up to " + AmbiguitySearch.MAX_LENGTH));
  }
}
