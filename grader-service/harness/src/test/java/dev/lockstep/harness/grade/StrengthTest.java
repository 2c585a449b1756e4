package dev.lockstep.harness.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.coverage.Coverage;
import dev.lockstep.harness.coverage.Fairness;
import dev.lockstep.harness.coverage.LuckyFaults;
import dev.lockstep.harness.coverage.Sample;
import dev.lockstep.harness.text.Printable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StrengthTest {
  @Test
  void everyBugIsDifferentAndHasAShippedAssignmentThatTriesIt() throws Exception {
    Set<String> tried = new HashSet<>();
    for (String name : CourseTest.assignments()) {
      new Strength(Fixtures.shipped(name)).applicable().forEach(bug -> tried.add(bug.name()));
    }

    assertThat(Bugs.all()).hasSizeGreaterThanOrEqualTo(140);
    assertThat(Bugs.all()).extracting(Bug::name).doesNotHaveDuplicates();
    assertThat(Bugs.all()).extracting(Bug::description).doesNotHaveDuplicates();
    // No shipped assignment has the phase layout.
    assertThat(Bugs.all())
        .filteredOn(bug -> !tried.contains(bug.name()))
        .allMatch(bug -> bug.phases().equals(Set.of("layout")));
  }

  @ParameterizedTest
  @MethodSource("dev.lockstep.harness.grade.CourseTest#assignments")
  void everyShippedAssignmentCatchesAllTheBugsThatApply(String name) throws Exception {
    var strength = new Strength(Fixtures.shipped(name));

    assertThat(strength.applicable()).isNotEmpty();
    assertThat(
            strength.applicable().stream()
                .filter(bug -> strength.examine(bug).caughtBy().isEmpty())
                .map(Bug::name))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.lockstep.harness.grade.CourseTest#assignments")
  void everyShippedAssignmentIsFairAndHasEveryProductionAndPair(String name) throws Exception {
    Suite suite = Fixtures.shipped(name);
    List<Sample> tests = Samples.scored(suite.assignment());

    assertThat(Fairness.notes(tests)).isEmpty();
    assertThat(LuckyFaults.notes(tests)).isEmpty();
    for (Coverage coverage : new Strength(suite).coverage()) {
      assertThat(coverage.describe()).doesNotContain("Missing");
    }
  }

  @Test
  void aSuggestedTestCatchesItsBug() throws Exception {
    Strength weak = parserTests("void main(void) { }");
    var missed =
        weak.applicable().stream()
            .map(weak::examine)
            .filter(finding -> finding.suggestion().isPresent())
            .limit(3)
            .toList();

    assertThat(missed).hasSize(3);
    for (Strength.Finding finding : missed) {
      String test = Printable.decode(finding.suggestion().get().question().file());
      assertThat(parserTests(test).examine(finding.bug()).caughtBy()).contains("g/a");
    }
  }

  @Test
  void theSearchExposesOptimiserBugsThatCompiledCodeHides() throws Exception {
    String settings =
        "title: T\ngroups: [{name: g, phase: optimise, points: 1, generate: {count: 1, seed: 1, language: tac}}]";
    var strength = new Strength(Suite.of(Assignment.of(Fixtures.tree("assignment.yml", settings))));

    assertThat(strength.applicable())
        .filteredOn(bug -> bug.name().matches("dead-.*|stale-.*|.*-stores"))
        .hasSize(4)
        .allMatch(bug -> strength.search(bug).isPresent());
  }

  private static Strength parserTests(String program) throws Exception {
    String settings = "title: T\ngroups: [{name: g, phase: ast, tests: t, points: 1}]";
    return new Strength(
        Suite.of(Assignment.of(Fixtures.tree("assignment.yml", settings, "t/a.cm", program))));
  }
}
