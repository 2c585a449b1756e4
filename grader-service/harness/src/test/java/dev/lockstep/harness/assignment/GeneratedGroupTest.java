package dev.lockstep.harness.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.kit.Kit;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratedGroupTest {
  private static final String SETTINGS =
      """
      title: T
      groups:
        - {name: open, phase: tm, points: 1, generate: {count: 5, seed: 1, language: cm}}
        - {name: closed, phase: tm, points: 1, hidden: true, generate: {count: 5, seed: swordfish, language: cm}}
      """;

  @Test
  void everyStudentGetsTheSameCases() throws Exception {
    assertThat(programs(read(SETTINGS), 0))
        .hasSize(5)
        .doesNotHaveDuplicates()
        .isEqualTo(programs(read(SETTINGS), 0));
  }

  @Test
  void theKitHasTheVisibleCasesAndNothingOfTheHiddenOnes() throws Exception {
    Assignment assignment = read(SETTINGS);
    FileTree kit = Kit.of(Suite.of(assignment));

    assertThat(programs(Assignment.of(kit), 0)).isEqualTo(programs(assignment, 0));
    assertThat(kit.files().values().stream().map(file -> Printable.decode(file.bytes())))
        .doesNotContainAnyElementsOf(programs(assignment, 1))
        .noneMatch(text -> text.contains("swordfish"));
  }

  @Test
  void theKitsSettingsKeepTheirTypes() throws Exception {
    String more = "hunt: true\nshrinkSeconds: 2.50\nrequire: [7, '8', 09]\n";
    FileTree kit = Kit.of(Suite.of(read(SETTINGS + more)));

    assertThat(Printable.decode(kit.bytes("assignment.yml").orElseThrow()).lines())
        .contains("hunt: true", "shrinkSeconds: 2.50", "- 7", "- '8'");
    assertThat(Assignment.of(kit).published().get("require")).hasToString("[7, 8, 09]");
  }

  @Test
  void aHiddenGroupCannotShareItsSeedWithAVisibleOne() {
    assertThatThrownBy(() -> read(SETTINGS.replace("swordfish", "1")))
        .hasMessageStartingWith("assignment.yml:4: a hidden group's seed");
  }

  private static Assignment read(String settings) throws Exception {
    return Assignment.of(Fixtures.tree("assignment.yml", settings));
  }

  private static List<String> programs(Assignment assignment, int group) {
    return assignment.groups().get(group).tests().stream()
        .map(test -> Printable.decode(test.question().file()))
        .toList();
  }
}
