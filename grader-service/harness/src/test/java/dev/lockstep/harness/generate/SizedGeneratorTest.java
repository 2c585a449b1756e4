package dev.lockstep.harness.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Structure;
import dev.lockstep.harness.feature.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizedGeneratorTest {
  private static ProgramRequest request(String extension, String phase, String... dialect) {
    return BuiltIns.request(extension, List.of(dialect), phase).orElseThrow();
  }

  private static List<Generated> sample(
      SizedGenerator kind, ProgramRequest request, int size, Set<Feature> avoid, int count) {
    Random random = new Random(5);
    return Stream.generate(() -> kind.generate(random, request, size, avoid).orElseThrow())
        .limit(count)
        .toList();
  }

  private static FrontEnd frontEnd(String extension) {
    return FrontEnd.of(Language.ofExtension(extension).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"tny, tm, , 100", "cm, tm, , 500", "cm, tm, unary-minus, 500", "vc, jvm, , 1500"})
  void programsHaveEveryProductionAndEveryPair(
      String extension, String phase, String dialect, int count) {
    ProgramRequest request =
        dialect == null ? request(extension, phase) : request(extension, phase, dialect);
    Structure structure = request.structure();
    Set<String> productions = new HashSet<>(structure.productions());
    Set<Feature> pairs = new HashSet<>(structure.pairs());
    assertThat(pairs).hasSizeGreaterThan(40);

    Random random = new Random(1);
    for (int i = 0; i < count && productions.size() + pairs.size() > 0; i++) {
      Structure.Parts parts =
          structure.partsOf(
              SizedGenerator.NESTED_PROGRAMS.generate(random, request).file().getBytes(UTF_8));
      productions.removeAll(parts.productions());
      pairs.removeAll(parts.pairs());
    }

    assertThat(productions).isEmpty();
    assertThat(pairs).extracting(Feature::id).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tny", "cm", "vc"})
  void programsAreFairAndRunTheSameOnEveryTarget(String extension) {
    for (Generated input :
        sample(SizedGenerator.NESTED_PROGRAMS, request(extension, "jvm"), 9, Set.of(), 40)) {
      Program program =
          frontEnd(extension).check(Source.of("a", input.file())).orElseThrow().program();
      Audit audit = new Interpreter(program, Scoping.STATIC).audit(input.stdin(), Limits.DEFAULT);

      assertThat(audit.unfair()).isEmpty();
      for (String target : List.of("ir", "tm", "jvm")) {
        Refc.Result run =
            Refc.capture(
                List.of("run", "a." + extension, "--on", target),
                input.file().getBytes(UTF_8),
                input.stdin().getBytes(UTF_8));
        assertThat(run.out()).as(input.file()).isNotEmpty().isEqualTo(audit.execution().output());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tny", "cm", "vc"})
  void programsStartSmallAndGrow(String extension) {
    assertThat(medianTokens(extension, 1)).isLessThanOrEqualTo(40);
    assertThat(medianTokens(extension, 20)).isGreaterThan(4 * medianTokens(extension, 1));
  }

  private static int medianTokens(String extension, int size) {
    return sample(SizedGenerator.NESTED_PROGRAMS, request(extension, "tm"), size, Set.of(), 31)
        .stream()
        .map(input -> frontEnd(extension).tokens(Source.of("a", input.file())).tokens().size())
        .sorted()
        .toList()
        .get(15);
  }

  @ParameterizedTest
  @CsvSource({
    "cm, parameter global array",
    "cm, variable",
    "vc, initialiser float for",
    "tny, repeat negative"
  })
  void avoidedFeaturesNeverOccurAndOthersStillDo(String extension, String ids) {
    Vocabulary vocabulary = BuiltIns.vocabulary(extension, List.of(), "tm").orElseThrow();
    Set<Feature> avoid =
        Stream.of(ids.split(" ")).map(id -> vocabulary.feature(id).orElseThrow()).collect(toSet());

    Set<Feature> used = new HashSet<>();
    for (Generated input :
        sample(SizedGenerator.NESTED_PROGRAMS, request(extension, "tm"), 8, avoid, 30)) {
      used.addAll(vocabulary.featuresOf(input.file().getBytes(UTF_8), input.stdin()));
    }

    assertThat(used).doesNotContainAnyElementsOf(avoid).hasSizeGreaterThan(20);
  }

  @Test
  void aPairCanBeAvoidedToo() {
    Structure structure = BuiltIns.request("cm", List.of(), "tm").orElseThrow().structure();
    Set<Feature> avoid =
        structure.pairs().stream()
            .filter(pair -> pair.id().equals("literal@printed"))
            .collect(toSet());

    for (Generated input :
        sample(SizedGenerator.NESTED_PROGRAMS, request("cm", "tm"), 4, avoid, 20)) {
      assertThat(structure.partsOf(input.file().getBytes(UTF_8)).pairs())
          .doesNotContainAnyElementsOf(avoid);
    }
  }

  @Test
  void thereIsNoInputWhenEveryProgramNeedsAnAvoidedFeature() {
    Feature program =
        BuiltIns.vocabulary("cm", List.of(), "tm").orElseThrow().feature("program").orElseThrow();

    assertThat(Hunt.input(new Random(1), request("cm", "tm"), 1, Set.of(program))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "cm, tokens, LEXICAL",
    "tny, ast, SYNTAX",
    "cm, check, SEMANTIC",
    "vc, check, SEMANTIC"
  })
  void aWrongProgramHasOneErrorThatThePhaseLooksFor(
      String extension, String phase, Diagnostic.Kind latest) {
    Set<Diagnostic.Kind> kinds = new TreeSet<>();
    for (Generated input :
        sample(SizedGenerator.NESTED_ERRORS, request(extension, phase), 3, Set.of(), 30)) {
      List<Problem> errors = frontEnd(extension).check(Source.of("a", input.file())).errors();
      assertThat(errors).hasSize(1);
      kinds.add(errors.get(0).diagnostic().kind());
    }

    assertThat(kinds).last().isEqualTo(latest);
  }

  @Test
  void filesAreCutOffInStringsCommentsAndConstructs() {
    Vocabulary vocabulary = BuiltIns.vocabulary("vc", List.of(), "ast").orElseThrow();
    List<Generated> inputs = sample(SizedGenerator.CUT_OFF, request("vc", "ast"), 1, Set.of(), 60);

    assertThat(inputs).noneMatch(input -> input.file().endsWith("\n"));
    assertThat(
            inputs.stream()
                .flatMap(input -> vocabulary.featuresOf(input.file().getBytes(UTF_8), "").stream()))
        .extracting(Feature::id)
        .contains(
            "error.unclosed-string.cut-off",
            "error.unclosed-comment.cut-off",
            "error.syntax.ends-too-soon",
            "no-last-line-end.after-comment");
  }
}
