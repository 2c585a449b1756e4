package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.notation.Ebnf;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.text.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** EBNF is right when it has the same sentences, and repetition in place of left recursion. */
public final class RepetitionComparison implements Comparison {
  /** As BNF, a nest of {@code +} can be 200 times as long. */
  private static final int MOST_CHARACTERS = 20_000;

  private static final String ADVICE = "Write A -> A b | c as A -> c { b } or A -> c ( b )*.";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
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
    List<Production> allowed = recursions(model, Recursion.onTheRight(model.grammar()));
    var ofModel = new RightRecursions(model, RepetitionComparison::unquoted);
    OutputKey key =
        output -> {
          if (output.length() > MOST_CHARACTERS) {
            return GrammarQuestion.wrong(
                "size",
                "Your grammar has over " + MOST_CHARACTERS + " characters, too many to check.",
                null);
          }
          GrammarText answer = GrammarText.ofEbnf(output);
          return leftRecursion(answer)
              .or(() -> mustRepeat ? missingRepetition(answer, allowed, ofModel) : Optional.empty())
              .orElseGet(() -> sentences.judge(answer.grammar()));
        };
    return key.passing(reference);
  }

  private static Optional<Judgement> leftRecursion(GrammarText answer) {
    return recursions(answer, Recursion.onTheLeft(answer.grammar())).isEmpty()
        ? Optional.empty()
        : answer.leftRecursion();
  }

  private static Optional<Judgement> missingRepetition(
      GrammarText answer, List<Production> allowed, RightRecursions ofModel) {
    if (GrammarFiles.readAsEbnf(answer.source()).stream().noneMatch(rule -> repeats(rule.body()))) {
      return Optional.of(
          answer.wrongAt(
              answer.grammar().productions().get(0), "Your grammar has no repetition. " + ADVICE));
    }
    return surplusRecursion(answer, allowed)
        .or(() -> ofModel.newOneIn(answer))
        .map(
            added ->
                answer.wrongAt(
                    added,
                    "%s is right recursive, but should use a repetition. %s"
                        .formatted(Printable.quote(added.left().name()), ADVICE)));
  }

  /** Counting finds a new right recursion that looks like one which may stay. */
  private static Optional<Production> surplusRecursion(
      GrammarText answer, List<Production> allowed) {
    List<Production> found = recursions(answer, Recursion.onTheRight(answer.grammar()));
    Set<String> allowedNames = allowed.stream().map(each -> each.left().name()).collect(toSet());
    return found.size() <= allowed.size()
        ? Optional.empty()
        : found.stream().filter(each -> !allowedNames.contains(each.left().name())).findFirst();
  }

  /** One production for each group of rules that lead to each other. */
  private static List<Production> recursions(GrammarText text, Recursion recursion) {
    Map<Integer, Production> groups = new LinkedHashMap<>();
    text.waysBack(recursion)
        .forEach(each -> groups.putIfAbsent(recursion.groupOf(each.left()), each));
    return List.copyOf(groups.values());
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
