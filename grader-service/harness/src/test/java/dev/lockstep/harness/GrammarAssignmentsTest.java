package dev.lockstep.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.report.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarAssignmentsTest {
  /** The examples share no code with the reference, and name their states and helpers otherwise. */
  @ParameterizedTest
  @CsvSource({"automata, automata", "ll1-tables, parse-tables", "lr-tables, parse-tables"})
  void anAnswerWrittenFromTheHandoutEarnsFullMarks(String assignment, String example)
      throws Exception {
    Outcome outcome =
        Fixtures.grade(
            Fixtures.having(Fixtures.sandbox(), "python3"),
            Fixtures.shipped(assignment),
            Archives.read(Fixtures.ROOT.resolve("examples").resolve(example).resolve("python")));
    assertThat(Fixtures.cases(outcome)).hasSizeGreaterThan(80);
    assertThat(Fixtures.failures(outcome)).isEmpty();
  }

  /**
   * So a student meets each typical bug in the kit, and cannot get by with fixing just that test.
   */
  @ParameterizedTest
  @ValueSource(strings = {"automata", "ll1-tables", "lr-tables"})
  void everyGroupCatchesEveryBugOfItsPhase(String assignment) throws Exception {
    List<String> missed = new ArrayList<>();
    for (var group : Fixtures.shipped(assignment).assignment().groups()) {
      List<Marker> markers = new ArrayList<>();
      for (var test : group.tests()) {
        markers.add(new Marker(test.question()));
      }
      List<Bug> bugs =
          Bugs.all().stream().filter(bug -> bug.phases().contains(group.phase().name())).toList();
      assertThat(bugs).isNotEmpty();
      for (Bug bug : bugs) {
        if (markers.stream()
            .allMatch(marker -> marker.passes(bug.compiler().apply(marker.question())))) {
          missed.add(group.name() + ": " + bug.name());
        }
      }
    }
    assertThat(missed).isEmpty();
  }
}
