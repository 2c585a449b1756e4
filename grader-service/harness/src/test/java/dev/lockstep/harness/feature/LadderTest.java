package dev.lockstep.harness.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.generate.ProgramRequest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTest {
  private static final List<String> EVERY_SWITCH = Language.allDialects();

  static Stream<Arguments> ladders() {
    return Stream.of("tokens", "ast", "symbols", "check", "tm", "jvm")
        .flatMap(
            phase ->
                Stream.of(
                    Arguments.of("tny", List.of(), phase),
                    Arguments.of("cm", List.of(), phase),
                    Arguments.of("cm", EVERY_SWITCH, phase),
                    Arguments.of("vc", List.of(), phase),
                    Arguments.of("mj", List.of(), phase),
                    Arguments.of("mj", EVERY_SWITCH, phase)));
  }

  private static List<Rung> allRungs(Vocabulary vocabulary) {
    return Stream.concat(vocabulary.ladder().stream(), vocabulary.errorRungs().stream())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("ladders")
  void aRungUsesOnlyWhatComesBeforeItAndItsOwnSpecialCases(
      String extension, List<String> dialect, String phase) {
    Vocabulary vocabulary = BuiltIns.vocabulary(extension, dialect, phase).orElseThrow();
    List<String> tooEarly = new ArrayList<>();
    for (Rung rung : allRungs(vocabulary)) {
      Set<Feature> used = vocabulary.featuresOf(rung.program().getBytes(UTF_8), rung.stdin());
      assertThat(used).contains(rung.feature()).containsAll(rung.needs());
      used.stream()
          .filter(feature -> !feature.equals(rung.feature()) && !feature.refines(rung.feature()))
          .filter(feature -> !rung.needs().contains(feature))
          .forEach(feature -> tooEarly.add(rung.feature().id() + " uses " + feature.id()));
    }

    assertThat(tooEarly).isEmpty();
    assertThat(vocabulary.features()).extracting(Feature::title).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("ladders")
  void rungsAreTiny(String extension, List<String> dialect, String phase) {
    FrontEnd frontEnd =
        BuiltIns.request(extension, dialect, phase).orElseThrow().language().frontEnd();
    List<Integer> sizes =
        BuiltIns.vocabulary(extension, dialect, phase).orElseThrow().ladder().stream()
            .map(rung -> frontEnd.tokens(Source.of("a", rung.program())).tokens().size())
            .sorted()
            .toList();

    // A MiniJava program has 40 tokens before it says anything.
    int overhead = extension.equals("mj") ? 40 : 0;
    assertThat(sizes.get(sizes.size() / 2)).isLessThanOrEqualTo(30 + overhead);
    assertThat(sizes.get(sizes.size() - 1)).isLessThanOrEqualTo(60 + overhead);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tny", "cm", "vc", "mj"})
  void eachRungThatRunsPrintsMoreThanZeroAndTheSameOnTheTm(String extension) {
    for (Rung rung : BuiltIns.vocabulary(extension, List.of(), "tm").orElseThrow().ladder()) {
      String printed = run(rung, extension, "tree");

      assertThat(printed.strip()).as(rung.program()).isNotIn("", "0");
      assertThat(run(rung, extension, "tm")).as(rung.program()).isEqualTo(printed);
    }
  }

  private static String run(Rung rung, String extension, String target) {
    return Refc.capture(
            List.of("run", "a." + extension, "--on", target),
            rung.program().getBytes(UTF_8),
            rung.stdin().getBytes(UTF_8))
        .out();
  }

  /** A line that counts nowhere is a slip, which nothing else would show. */
  @Test
  void everyLineOfTheFilesIsARungSomewhere() {
    Set<String> unused = new TreeSet<>();
    Set<String> used = new HashSet<>();
    for (Arguments each : ladders().toList()) {
      String extension = (String) each.get()[0];
      List<String> dialect = ((List<?>) each.get()[1]).isEmpty() ? List.of() : EVERY_SWITCH;
      String phase = (String) each.get()[2];
      ProgramRequest request = BuiltIns.request(extension, dialect, phase).orElseThrow();
      List<Rung> rungs = allRungs(request.vocabulary());
      for (LadderFile.Candidate line :
          LadderFile.read(request.language(), Stage.of(request.phase()))) {
        boolean counts =
            rungs.stream()
                .anyMatch(
                    rung ->
                        rung.feature().equals(line.feature())
                            && rung.program().equals(line.program()));
        (counts ? used : unused).add(line.feature().id() + ": " + line.line());
      }
    }
    unused.removeAll(used);

    assertThat(unused).isEmpty();
  }

  @Test
  void aDialectTurnsAnErrorIntoAFeature() {
    Vocabulary book = BuiltIns.vocabulary("cm", List.of(), "ast").orElseThrow();
    Vocabulary extended = BuiltIns.vocabulary("cm", List.of("unary-minus"), "ast").orElseThrow();

    assertThat(book.features())
        .extracting(Feature::id)
        .contains("error.syntax.sign")
        .doesNotContain("sign");
    assertThat(extended.features())
        .extracting(Feature::id)
        .contains("sign")
        .doesNotContain("error.syntax.sign");
  }

  @Test
  void aPhaseThatRunsProgramsKeepsItsErrorsApart() {
    Vocabulary vocabulary = BuiltIns.vocabulary("vc", List.of(), "jvm").orElseThrow();

    assertThat(vocabulary.ladder()).noneMatch(Rung::rejected);
    assertThat(vocabulary.errorRungs()).anyMatch(rung -> rung.program().endsWith("\"text"));
  }

  @Test
  void otherLanguagesAndPhasesHaveNone() {
    assertThat(BuiltIns.vocabulary("lox", List.of(), "run")).isEmpty();
    assertThat(BuiltIns.vocabulary("cm", List.of(), "ll1")).isEmpty();
  }
}
