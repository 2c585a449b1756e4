package dev.lockstep.harness.assignment;

import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.text.Printable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code groups}. */
final class GroupReader {
  static final List<String> KEYS =
      List.of(
          "name",
          "phase",
          "tests",
          "points",
          "hidden",
          "scoring",
          "columns",
          "options",
          "efficiency",
          "generate");

  private static final String ALL_OR_NOTHING = "all-or-nothing";

  private final FileTree files;
  private final Marking common;

  GroupReader(FileTree files, Marking common) {
    this.files = files;
    this.common = common;
  }

  Group read(Settings group) throws InvalidAssignmentException {
    String name = group.text("name");
    if (!name.matches("[^./\\\\][^/\\\\]{0,59}")) {
      throw group.blame(
          "name", "a group's name has at most 60 characters, no slash and no leading dot");
    }
    Phase phase = Phases.named(group.choice("phase", Phases.names())).orElseThrow();
    boolean hidden = group.flag("hidden", false);
    return new Group(
        name,
        phase,
        group.number("points", 0, 1_000_000),
        hidden,
        group.has("scoring")
            && group
                .choice("scoring", List.of("proportional", ALL_OR_NOTHING))
                .equals(ALL_OR_NOTHING),
        efficiency(group, phase),
        tests(group, phase, hidden));
  }

  private List<Group.Test> tests(Settings group, Phase phase, boolean hidden)
      throws InvalidAssignmentException {
    var marking =
        new Marking(
            group.texts("options").stream()
                .flatMap(text -> List.of(text.split(" +")).stream())
                .toList(),
            common.dialect(),
            group.flag("columns", false),
            common.allowUnfair(),
            common.tmExtensions(),
            common.ownReference());
    List<Group.Test> tests = new ArrayList<>();
    for (String written : group.texts("tests")) {
      String folder =
          hidden
              ? TestFiles.privateFolder(group, "tests", written)
              : TestFiles.folder(group, "tests", written);
      tests.addAll(new TestFiles(files, folder, phase, marking).read(group));
    }
    if (group.has("generate")) {
      tests.addAll(
          GeneratedTests.read(group.section("generate", GeneratedTests.KEYS), phase, marking));
    }
    if (tests.isEmpty()) {
      throw group.blame("tests", "the group is empty: 'tests' must name a folder of test files");
    }
    Set<String> names = new HashSet<>();
    for (Group.Test test : tests) {
      if (!names.add(test.name())) {
        throw group.blame("tests", "the group has two tests named " + Printable.quote(test.name()));
      }
    }
    return List.copyOf(tests);
  }

  private static Group.@Nullable Efficiency efficiency(Settings group, Phase phase)
      throws InvalidAssignmentException {
    if (!group.has("efficiency")) {
      return null;
    }
    if (!phase.name().equals("tm")) {
      throw group.blame("efficiency", "only a group of the phase 'tm' can score efficiency");
    }
    Settings efficiency = group.section("efficiency", List.of("share", "within"));
    return new Group.Efficiency(
        efficiency.number("share", 0, 1),
        efficiency.has("within") ? efficiency.number("within", 0.1, 1_000) : BigDecimal.ONE);
  }
}
