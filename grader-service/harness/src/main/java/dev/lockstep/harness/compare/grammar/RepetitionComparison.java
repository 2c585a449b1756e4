package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.notation.Ebnf;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.AnswerKey;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;

/** EBNF is right when it has the same sentences, and repetition in place of left recursion. */
public final class RepetitionComparison implements Comparison {
  /** As BNF, a nest of {@code +} can be 200 times as long. */
  private static final int MOST_CHARACTERS = 20_000;

  @Override
  public AnswerKey key(Question question, Answer reference) throws UnfitTestException {
    Grammar original = GrammarQuestion.of(question).grammar();
    if (reference.out().length() > MOST_CHARACTERS / 4) {
      throw new UnfitTestException(
          0, "the answer has over " + MOST_CHARACTERS / 4 + " characters, too many to mark");
    }
    GrammarText model = OutputReader.readReference(GrammarText::ofEbnf, reference);
    if (model.leftRecursion().isPresent()) {
      throw new UnfitTestException(
          0, "its left recursion is not all of the form A -> A β, where β cannot be empty");
    }
    var sentences =
        new Sentences(
            original, Sentences.lengthToCheck(model.grammar()), RepetitionComparison::unquoted);
    boolean mustRepeat = !Recursion.onTheLeft(original).example().isEmpty();
    AnswerKey key =
        output -> {
          if (output.length() > MOST_CHARACTERS) {
            return GrammarQuestion.wrong(
                "size",
                "Your grammar has over " + MOST_CHARACTERS + " characters, too many to check.",
                null);
          }
          GrammarText answer = GrammarText.ofEbnf(output);
          return answer.leftRecursion().orElseGet(() -> judge(answer, sentences, mustRepeat));
        };
    return key.passing(reference);
  }

  private static Judgement judge(GrammarText answer, Sentences sentences, boolean mustRepeat) {
    if (mustRepeat
        && GrammarFiles.readAsEbnf(answer.source()).stream()
            .noneMatch(rule -> repeats(rule.body()))) {
      return answer.wrongAt(
          answer.grammar().productions().get(0),
          "Your grammar has no repetition. Write A -> A b | c as A -> c { b } or A -> c ( b )*.");
    }
    return sentences.judge(answer.grammar());
  }

  private static boolean repeats(Ebnf expression) {
    if (expression instanceof Ebnf.Sequence sequence) {
      return sequence.parts().stream().anyMatch(RepetitionComparison::repeats);
    }
    if (expression instanceof Ebnf.Choice choice) {
      return choice.options().stream().anyMatch(RepetitionComparison::repeats);
    }
    return expression instanceof Ebnf.Maybe maybe
        ? repeats(maybe.body())
        : expression instanceof Ebnf.Loop;
  }

  /** In BNF the quotes are part of a terminal's name, but in EBNF they are not. */
  private static String unquoted(String terminal) {
    int last = terminal.length() - 1;
    char first = terminal.charAt(0);
    boolean quoted = last > 1 && (first == '\'' || first == '"') && terminal.charAt(last) == first;
    return quoted ? terminal.substring(1, last) : terminal;
  }
}
