package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.ambiguity.BoundedLanguage;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.grammar.ShortestYields;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.source.Position;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.AnswerKey;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A rewritten grammar is right when it has the property that was asked for, and the same sentences
 * up to a length. What its nonterminals are called does not matter.
 */
public final class RewriteComparison implements Comparison {
  /** Lengths are counted from the shortest sentence's. The longest that is cheap enough is used. */
  private static final int FEWEST_EXTRA_TERMINALS = 4;

  private static final int MOST_EXTRA_TERMINALS = 12;
  private static final int LONGEST_SHORTEST_SENTENCE = 100;
  private static final int REFERENCE_STEPS = 50_000;
  private static final int STUDENT_STEPS = 20 * REFERENCE_STEPS;

  private static final Comparator<List<String>> SHORTEST_FIRST =
      Comparator.<List<String>>comparingInt(List::size)
          .thenComparing(words -> String.join(" ", words));

  /** Something in the student's grammar that should have gone. */
  private record Flaw(Production production, String sentence) {}

  @Override
  public AnswerKey key(Question question, Answer reference) throws UnfitTestException {
    Grammar original = GrammarQuestion.of(question).grammar();
    Grammar model = OutputReader.readReference(output -> read(sourceOf(output)), reference);
    int length = lengthToCheck(model);
    Set<List<String>> sentences =
        BoundedLanguage.of(original, length, STUDENT_STEPS)
            .orElseThrow(RewriteComparison::tooRich)
            .sentences();
    return output -> {
      Source source = sourceOf(output);
      Grammar grammar = read(source);
      return flaw(question.phase(), grammar)
          .map(
              flaw ->
                  GrammarQuestion.wrong(
                      "property", flaw.sentence(), place(source, flaw.production())))
          .orElseGet(() -> compareLanguages(sentences, grammar, length));
    };
  }

  private static int lengthToCheck(Grammar model) throws UnfitTestException {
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

  private static Source sourceOf(String output) {
    return Source.of("output.bnf", output);
  }

  private static Grammar read(Source source) throws MalformedException {
    try {
      return GrammarFiles.read(source);
    } catch (RejectedException e) {
      Position at = source.position(e.diagnostic().offset());
      throw new MalformedException(
          new Line(at.line(), source.line(at.line())),
          at.column(),
          e.diagnostic().length(),
          "It must be BNF: " + Printable.line(e.diagnostic().message()) + ".");
    }
  }

  private static Optional<Flaw> flaw(String phase, Grammar grammar) {
    return switch (phase) {
      case "remove-left-recursion" -> loop("is still left recursive", Recursion.onTheLeft(grammar));
      case "remove-cycles" -> loop("can still derive just itself", Recursion.inCycles(grammar));
      case "remove-epsilon" -> epsilonRule(grammar);
      case "left-factor" -> commonPrefix(grammar);
      default -> throw new IllegalArgumentException(phase);
    };
  }

  private static Optional<Flaw> loop(String complaint, Recursion recursion) {
    List<Production> loop = recursion.example();
    String steps = loop.stream().limit(8).map(Production::toString).collect(joining(", then "));
    return loop.stream()
        .findFirst()
        .map(first -> new Flaw(first, first.left() + " " + complaint + ": " + steps + "."));
  }

  private static Optional<Flaw> epsilonRule(Grammar grammar) {
    return grammar.productions().stream()
        .filter(
            p ->
                p.length() == 0
                    && !(p.left() == grammar.start() && grammar.usesOf(p.left()).isEmpty()))
        .findFirst()
        .map(
            p ->
                new Flaw(
                    p,
                    p
                        + " is left. Only a start symbol that is on no right side may have an ε-rule."));
  }

  private static Optional<Flaw> commonPrefix(Grammar grammar) {
    Map<List<Symbol>, Production> byOpening = new HashMap<>();
    for (Production production : grammar.productions()) {
      if (production.length() > 0) {
        Symbol first = production.right().get(0);
        Production other = byOpening.putIfAbsent(List.of(production.left(), first), production);
        if (other != null) {
          return Optional.of(
              new Flaw(
                  production, other + " and " + production + " both begin with " + first + "."));
        }
      }
    }
    return Optional.empty();
  }

  /** A grammar that is too rich at the full length has most likely gained a shorter sentence. */
  private static Judgement compareLanguages(
      Set<List<String>> expected, Grammar grammar, int length) {
    Optional<BoundedLanguage> whole = BoundedLanguage.of(grammar, length, STUDENT_STEPS);
    if (whole.isPresent()) {
      return difference(expected, whole.get().sentences(), length);
    }
    for (int shorter = 0; shorter < length; shorter++) {
      Optional<BoundedLanguage> part = BoundedLanguage.of(grammar, shorter, REFERENCE_STEPS);
      if (part.isEmpty()) {
        break;
      }
      Judgement judgement = difference(expected, part.get().sentences(), shorter);
      if (!judgement.passed()) {
        return judgement;
      }
    }
    String message =
        "Your grammar is too large or too ambiguous for its sentences up to length %s to be listed.";
    return GrammarQuestion.wrong("size", message.formatted(length), null);
  }

  private static Judgement difference(
      Set<List<String>> expected, Set<List<String>> actual, int length) {
    Optional<List<String>> shortest =
        Stream.concat(expected.stream(), actual.stream())
            .filter(
                words ->
                    words.size() <= length && expected.contains(words) != actual.contains(words))
            .min(SHORTEST_FIRST);
    if (shortest.isEmpty()) {
      return Judgement.of(
          Verdict.PASSED, "The languages agree on all sentences up to length " + length + ".");
    }
    String sentence =
        shortest.get().isEmpty()
            ? "the empty sentence"
            : Printable.quote(String.join(" ", shortest.get()));
    return expected.contains(shortest.get())
        ? GrammarQuestion.wrong(
            "lost", "Your grammar has lost " + sentence + ", which the original derives.", null)
        : GrammarQuestion.wrong(
            "gained", "Your grammar derives " + sentence + ", which the original does not.", null);
  }

  private static Difference place(Source source, Production production) {
    Position at = source.position(production.offset());
    return new Difference.Place(
        "Your grammar", Excerpts.of(new Line(at.line(), source.line(at.line())), at.column(), 1));
  }
}
