package dev.lockstep.harness.kit;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.grade.Suite;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/**
 * The handout, the starter, and the visible tests with their answers, as an assignment that {@code
 * lockstep grade} takes. It is made from what may be shown, never by deleting from a copy, so not
 * even a comment in the settings comes along.
 */
public final class Kit {
  private Kit() {}

  public static FileTree of(Suite suite) {
    Assignment assignment = suite.assignment();
    List<Group> visible = assignment.groups().stream().filter(group -> !group.hidden()).toList();
    Map<String, FileTree.File> files = new TreeMap<>();
    if (!assignment.handout().isEmpty()) {
      files.put("handout.md", FileTree.File.of(assignment.handout()));
    }
    assignment.starter().files().forEach((path, file) -> files.put("starter/" + path, file));
    suite
        .answers(visible)
        .files()
        .forEach((path, file) -> files.put(Assignment.EXPECTED + "/" + path, file));
    for (Group group : visible) {
      for (Group.Test test : group.tests()) {
        Question question = test.question();
        files.put(pathOf(group, test), new FileTree.File(question.file(), false));
        if (question.stdin().length > 0) {
          files.put(
              folderOf(group) + "/" + test.name() + ".in",
              new FileTree.File(question.stdin(), false));
        }
      }
    }
    if (!visible.isEmpty()) {
      var yaml = new Dump(DumpSettings.builder().setDefaultFlowStyle(FlowStyle.BLOCK).build());
      files.put(
          Assignment.SETTINGS, FileTree.File.of(yaml.dumpToString(settings(assignment, visible))));
    }
    return new FileTree(files);
  }

  private static String pathOf(Group group, Group.Test test) {
    return folderOf(group) + "/" + test.name() + "." + test.question().extension();
  }

  private static String folderOf(Group group) {
    return "tests/" + group.name();
  }

  private static Map<String, Object> settings(Assignment assignment, List<Group> visible) {
    Marking marking = marking(visible.get(0));
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("title", assignment.title());
    settings.put("limits", settings(assignment.limits()));
    if (assignment.image() != null) {
      settings.put("image", assignment.image());
    }
    settings.put("recorded", marking.ownReference());
    settings.put("dialect", marking.dialect());
    settings.put("allowUnfair", marking.allowUnfair());
    settings.put("tmExtensions", marking.tmExtensions());
    settings.put("shrinkSeconds", seconds(assignment.shrinkMillis()));
    settings.put("hunt", assignment.hunt());
    settings.put("groups", visible.stream().map(Kit::settings).toList());
    return settings;
  }

  private static Map<String, Object> settings(Limits limits) {
    return new TreeMap<>(
        Map.of(
            "seconds", seconds(limits.caseMillis()),
            "memoryMb", limits.memoryMb(),
            "outputKb", limits.outputKb(),
            "buildSeconds", seconds(limits.buildMillis()),
            "buildMemoryMb", limits.buildMemoryMb(),
            "programSeconds", seconds(limits.programMillis()),
            "programSteps", limits.programSteps(),
            "totalSeconds", seconds(limits.totalMillis())));
  }

  private static Map<String, Object> settings(Group group) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("name", group.name());
    settings.put("phase", group.phase().name());
    settings.put("tests", folderOf(group));
    settings.put("points", plain(group.points()));
    if (group.allOrNothing()) {
      settings.put("scoring", "all-or-nothing");
    }
    if (marking(group).columns()) {
      settings.put("columns", true);
    }
    if (!marking(group).options().isEmpty()) {
      settings.put("options", marking(group).options());
    }
    Group.Efficiency efficiency = group.efficiency();
    if (efficiency != null) {
      settings.put(
          "efficiency",
          new TreeMap<>(
              Map.of("share", plain(efficiency.share()), "within", plain(efficiency.within()))));
    }
    return settings;
  }

  private static Marking marking(Group group) {
    return group.tests().get(0).question().marking();
  }

  private static Number seconds(int millis) {
    return plain(BigDecimal.valueOf(millis, 3));
  }

  private static Number plain(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return shortest.scale() <= 0 ? shortest.toBigInteger() : shortest;
  }
}
