package dev.lockstep.harness.generate;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.shrink.Shrinker;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generators, shrinkers and bugs for grammars, regular expressions and lex files, together. */
class GrammarGeneratorsTest {
  private static final Map<String, String> KINDS =
      Map.of("bnf", "grammars", "re", "regexes", "l", "scanners");

  private static Optional<Marker> marker(Question question) {
    try {
      return Optional.of(new Marker(question));
    } catch (UnfitTestException e) {
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ll1-grammars, y....",
    "slr-grammars, nnyyy",
    "lalr-grammars, ..nyy",
    "lr1-grammars, ...ny"
  })
  void eachKindOfGrammarFallsBetweenItsClasses(String kind, String classes)
      throws UnfitTestException {
    Set<String> files = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      var marker = new Marker(Marker.generated(kind, "classify bnf", seed));
      assertThat(
              marker
                  .model()
                  .lines()
                  .limit(5)
                  .map(line -> line.contains(": yes") ? "y" : "n")
                  .collect(joining()))
          .matches(classes);
      files.add(marker.question().source().text());
      assertThat(Marker.generated(kind, "classify bnf", seed).file())
          .isEqualTo(marker.question().file());
    }
    assertThat(files).hasSize(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min-dfa re",
        "scan l",
        "follow bnf",
        "lr1 bnf",
        "ambiguity bnf --length 6",
        "remove-epsilon bnf",
        "remove-cycles bnf",
        "remove-left-recursion bnf",
        "left-factor bnf",
        "parse bnf --method ll1",
        "parse bnf --method leftmost-dfs",
        "parse bnf"
      })
  void nearlyEveryInputIsFitToMarkAndTheReferencePassesIt(String command) {
    List<Marker> fit =
        IntStream.range(0, 20)
            .mapToObj(seed -> Marker.generated(KINDS.get(command.split(" ")[1]), command, seed))
            .flatMap(q -> marker(q).stream())
            .toList();
    assertThat(fit)
        .hasSizeGreaterThanOrEqualTo(18)
        .allSatisfy(marker -> marker.accepts(marker.model()));
  }

  static Stream<Arguments> bugs() {
    return Bugs.all().stream()
        .flatMap(
            bug ->
                bug.extensions().stream()
                    .filter(KINDS::containsKey)
                    .map(extension -> Arguments.of(bug.name(), extension, bug)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bugs")
  void eachBugIsExposedAndShrinksToAFewSymbols(String name, String extension, Bug bug) {
    String command = new TreeSet<>(bug.phases()).first() + " " + extension;
    Predicate<Question> fails =
        question ->
            marker(question)
                .filter(marker -> !marker.passes(bug.compiler().apply(question)))
                .isPresent();
    Question exposing =
        IntStream.range(0, 200)
            .mapToObj(seed -> Marker.generated(KINDS.get(extension), command, seed))
            .filter(fails)
            .findFirst()
            .orElseThrow();

    Question shrunk =
        Shrinker.<RuntimeException>shrink(
            exposing,
            BuiltIns.reducers(Phases.named(exposing.phase()).orElseThrow(), exposing),
            fails::test,
            () -> false);
    String text = shrunk.source().text();
    assertThat(shrunk).matches(fails);
    assertThat(text.replaceAll("\\s|->|return", "")).as(name).hasSizeLessThanOrEqualTo(30);
    if (extension.equals("bnf")) {
      assertThat(GrammarFiles.read(shrunk.source())).hasToString(text);
    }
  }
}
