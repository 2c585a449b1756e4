package dev.lockstep.harness.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.generate.SizedGenerator;
import dev.lockstep.harness.shrink.Shrinker;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MiniJavaShrinkingTest {
  private static final int MOST_TRIES = 400;
  private static final int MOST_TOKENS = 80;

  /** A try is a valid program, on which a student's compiler would have to run. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "static-dispatch",
        "hidden-field-shared",
        "both-sides-of-and",
        "field-hiding-refused"
      })
  void aBugIsFoundAndCutDownToAFewLines(String name) throws Exception {
    Bug bug =
        Bugs.all().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    String settings =
        "title: T\ngroups: [{name: g, phase: %s, tests: t, points: 1}]"
            .formatted(bug.phases().contains("tm") ? "tm" : "check");
    Assignment assignment = Assignment.of(Fixtures.tree("assignment.yml", settings, "t/a.mj", ""));
    Group group = assignment.groups().get(0);
    Limits limits = assignment.limits().withProgramSteps(200_000);
    Predicate<CaseKey> fails =
        key -> !key.judgeBehaviour(bug.compiler().apply(key.question())).passed();
    var request = BuiltIns.request("mj", List.of(), "tm").orElseThrow();
    CaseKey found =
        IntStream.range(0, 1000)
            .mapToObj(
                n ->
                    SizedGenerator.NESTED_PROGRAMS.generate(
                        GeneratedTests.random("shrinking", n), request, 9, Set.of()))
            .flatMap(Optional::stream)
            .map(
                input ->
                    group
                        .tests()
                        .get(0)
                        .question()
                        .withInput(input.file().getBytes(UTF_8), new byte[0]))
            .flatMap(question -> Inputs.key(group, question, limits).stream())
            .filter(fails)
            .findFirst()
            .orElseThrow();
    int[] tries = {0};

    Question shrunk =
        DeepStack.call(
            () ->
                Shrinker.<RuntimeException>shrink(
                    found.question(),
                    BuiltIns.reducers(group.phase(), found.question()),
                    cut ->
                        Inputs.keyOfCut(group, found, cut, limits)
                            .filter(key -> ++tries[0] > 0 && fails.test(key))
                            .isPresent(),
                    () -> tries[0] >= MOST_TRIES));

    assertThat(FrontEnds.of(shrunk).orElseThrow().tokens(shrunk.source()).tokens().size())
        .as(shrunk.source().text())
        .isLessThanOrEqualTo(MOST_TOKENS);
  }
}
