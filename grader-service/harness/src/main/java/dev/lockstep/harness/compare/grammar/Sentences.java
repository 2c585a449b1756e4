package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.ambiguity.BoundedLanguage;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.ShortestYields;
import dev.lockstep.harness.compare.Alignment;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Printable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sentences of a test's grammar up to a length, which a rewriting of it must keep. */
final class Sentences {
  /** Lengths are counted from the shortest sentence's. The longest that is cheap enough is used. */
  private static final int FEWEST_EXTRA_TERMINALS = 4;

  private static final int MOST_EXTRA_TERMINALS = 12;
  private static final int LONGEST_SHORTEST_SENTENCE = 100;
  private static final int REFERENCE_STEPS = 50_000;
  private static final int STUDENT_STEPS = 20 * REFERENCE_STEPS;

  /** The rest of a terminal's name is ignored, so that sorting sentences stays cheap. */
  private static final int LONGEST_NAME = 1_000;

  private static final Comparator<List<String>> SHORTEST_FIRST =
      Comparator.<List<String>>comparingInt(List::size)
          .thenComparing(words -> words.toArray(String[]::new), Arrays::compare);

  private final int length;
  private final UnaryOperator<String> spelling;
  private final Set<List<String>> expected;
  private final boolean ambiguous;

  /** Two terminals are the same if {@code spelling} makes them so. */
  Sentences(Grammar original, int length, UnaryOperator<String> spelling)
      throws UnfitTestException {
    this.length = length;
    this.spelling = spelling;
    BoundedLanguage language =
        BoundedLanguage.of(original, length, STUDENT_STEPS).orElseThrow(Sentences::tooRich);
    this.expected = spelt(language.sentences());
    this.ambiguous = !language.ambiguousSentences().isEmpty();
  }

  /** How far the sentences of the reference's answer can be listed with room to spare. */
  static int lengthToCheck(Grammar model) throws UnfitTestException {
    long shortest = new ShortestYields(model).length(List.of(model.start()));
    int extra = FEWEST_EXTRA_TERMINALS - 1;
    while (shortest <= LONGEST_SHORTEST_SENTENCE
        && extra < MOST_EXTRA_TERMINALS
        && BoundedLanguage.of(model, (int) shortest + extra + 1, REFERENCE_STEPS).isPresent()) {
      extra++;
    }
    if (extra < FEWEST_EXTRA_TERMINALS) {
      throw tooRich();
    }
    return (int) shortest + extra;
  }

  private static UnfitTestException tooRich() {
    return new UnfitTestException(
        0, "the grammar has too many short sentences to check an answer's language");
  }

  /** Whether the test's grammar gives one of them two parse trees. */
  boolean areAmbiguous() {
    return ambiguous;
  }

  Judgement judge(Grammar answer) {
    return judge(answer, false);
  }

  /**
   * A grammar that is too large to list at the full length has most likely gained a shorter
   * sentence.
   */
  private Judgement judge(Grammar answer, boolean oneTreeEach) {
    Optional<BoundedLanguage> whole = BoundedLanguage.of(answer, length, STUDENT_STEPS);
    if (whole.isPresent()) {
      return judge(whole.get(), length, oneTreeEach);
    }
    for (int shorter = 0; shorter < length; shorter++) {
      Optional<BoundedLanguage> part = BoundedLanguage.of(answer, shorter, REFERENCE_STEPS);
      if (part.isEmpty()) {
        break;
      }
      Judgement judgement = judge(part.get(), shorter, oneTreeEach);
      if (!judgement.passed()) {
        return judgement;
      }
    }
    String message =
        "Your grammar is too large or too ambiguous to list its sentences up to length %s.";
    return GrammarQuestion.wrong("size", message.formatted(length), null);
  }

  private Judgement judge(BoundedLanguage language, int upTo, boolean oneTreeEach) {
    Set<List<String>> actual = spelt(language.sentences());
    Optional<List<String>> shortest =
        Stream.concat(expected.stream(), actual.stream())
            .filter(
                words -> words.size() <= upTo && expected.contains(words) != actual.contains(words))
            .min(SHORTEST_FIRST);
    if (shortest.isPresent()) {
      String sentence = quote(shortest.get());
      Difference picture = sideBySide(actual, shortest.get().size());
      return expected.contains(shortest.get())
          ? GrammarQuestion.wrong(
              "lost",
              "Your grammar does not derive " + sentence + ", but the original does.",
              picture)
          : GrammarQuestion.wrong(
              "gained",
              "Your grammar derives " + sentence + ", but the original does not.",
              picture);
    }
    String agree = "The languages agree on all sentences up to length " + upTo;
    if (!oneTreeEach) {
      return Judgement.of(Verdict.PASSED, agree + ".");
    }
    return language.ambiguousSentences().stream()
        .min(SHORTEST_FIRST)
        .map(Sentences::stillAmbiguous)
        .orElse(Judgement.of(Verdict.PASSED, agree + ", and each has one parse tree."));
  }

  Judgement judgeUnambiguous(Grammar answer) {
    return judge(answer, true);
  }

  /** The trees are not built: with ε-rules, a small grammar can make them huge. */
  private static Judgement stillAmbiguous(List<String> sentence) {
    var row =
        new Difference.Row(
            Printable.line("one tree for " + spell(sentence)),
            Printable.line("two or more for " + spell(sentence)),
            true);
    return GrammarQuestion.wrong(
        "ambiguous",
        "Your grammar is still ambiguous: "
            + quote(sentence)
            + " has two parse trees. 'refc ambiguity' shows them.",
        new Difference.Lines(List.of(row), null));
  }

  private @Nullable Difference sideBySide(Set<List<String>> actual, int upTo) {
    return Alignment.of(
            inOrder(expected, upTo), inOrder(actual, upTo), List::equals, Sentences::spell)
        .map(alignment -> new Difference.Lines(alignment.rows(), null))
        .orElse(null);
  }

  private static List<List<String>> inOrder(Set<List<String>> sentences, int upTo) {
    return sentences.stream().filter(words -> words.size() <= upTo).sorted(SHORTEST_FIRST).toList();
  }

  private Set<List<String>> spelt(Set<List<String>> sentences) {
    Map<String, String> names = new HashMap<>();
    return sentences.stream()
        .map(words -> words.stream().map(word -> names.computeIfAbsent(word, this::name)).toList())
        .collect(toSet());
  }

  private String name(String terminal) {
    String name = spelling.apply(terminal);
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private static String spell(List<String> words) {
    return words.isEmpty() ? Grammar.EPSILON : String.join(" ", words);
  }

  private static String quote(List<String> words) {
    return words.isEmpty() ? "the empty sentence" : Printable.quote(spell(words));
  }
}
