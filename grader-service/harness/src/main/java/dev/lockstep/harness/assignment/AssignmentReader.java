package dev.lockstep.harness.assignment;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the top level of {@code assignment.yml}. */
final class AssignmentReader {

  private static final List<String> KEYS =
      List.of(
          "title",
          "limits",
          "groups",
          "appendices",
          "starters",
          "image",
          "reference",
          "recorded",
          "dialect",
          "allowUnfair",
          "tmExtensions",
          "shrinkSeconds",
          "hunt");
  private static final List<String> LIMITS =
      List.of(
          "seconds",
          "memoryMb",
          "outputKb",
          "buildSeconds",
          "buildMemoryMb",
          "programSeconds",
          "programSteps",
          "totalSeconds");
  private static final List<String> DIALECTS =
      Stream.of(Dialect.values()).map(Dialect::id).toList();
  private static final int MAX_CASES = 5_000;

  private AssignmentReader() {}

  static Assignment read(FileTree received) throws InvalidAssignmentException {
    List<String> spellings = Assignment.settingsNamesIn(received);
    FileTree files = received.unwrapTo(spellings);
    String name =
        spellings.stream()
            .filter(files::has)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidAssignmentException(
                        Assignment.SETTINGS, 1, "no such file at the top of the assignment"));
    Settings top = Settings.parse(name, files.bytes(name).orElseThrow(), KEYS);
    Submission reference = reference(top, files);
    var marking =
        new Marking(
            List.of(),
            top.choices("dialect", DIALECTS),
            false,
            top.flag("allowUnfair", false),
            top.flag("tmExtensions", true),
            reference != null || top.flag("recorded", false));
    var assignment =
        new Assignment(
            files,
            top.text("title"),
            StudentFiles.handout(top, files),
            StudentFiles.starter(top, files),
            limits(top.section("limits", LIMITS)),
            top.optionalText("image"),
            reference,
            top.millis("shrinkSeconds", 0, 120, 5),
            top.flag("hunt", false),
            groups(top, new GroupReader(files, marking)));
    StudentFiles.refuseHiddenTestsInStarter(assignment);
    return assignment;
  }

  private static List<Group> groups(Settings top, GroupReader reader)
      throws InvalidAssignmentException {
    List<Group> groups = new ArrayList<>();
    int cases = 0;
    Map<String, Boolean> seedIsHidden = new HashMap<>();
    for (Settings settings : top.sections("groups", GroupReader.KEYS)) {
      Group group = reader.read(settings);
      if (groups.stream().anyMatch(other -> other.name().equalsIgnoreCase(group.name()))) {
        throw settings.blame("name", "there are two groups named " + Printable.quote(group.name()));
      }
      String seed = settings.section("generate", GeneratedTests.KEYS).optionalText("seed");
      if (seed != null && Objects.equals(seedIsHidden.put(seed, group.hidden()), !group.hidden())) {
        throw settings.blame(
            "generate", "a hidden group's seed must be secret, but a visible group has it too");
      }
      cases += group.tests().size();
      if (cases > MAX_CASES) {
        throw settings.blame("name", "the assignment passes the limit of " + MAX_CASES + " cases");
      }
      groups.add(group);
    }
    return List.copyOf(groups);
  }

  private static Limits limits(Settings limits) throws InvalidAssignmentException {
    return new Limits(
        limits.millis("seconds", 0.05, 600, 2),
        limits.whole("memoryMb", 8, 16_384, 256),
        limits.whole("outputKb", 1, 8_192, 1_024),
        limits.millis("buildSeconds", 0.05, 1_800, 60),
        limits.whole("buildMemoryMb", 8, 16_384, 1_024),
        limits.millis("programSeconds", 0.05, 600, 2),
        limits.whole("programSteps", 1, 2_000_000_000, 50_000_000),
        limits.millis("totalSeconds", 0.05, 7_200, 300));
  }

  private static @Nullable Submission reference(Settings top, FileTree files)
      throws InvalidAssignmentException {
    if (!top.has("reference")) {
      return null;
    }
    String folder = TestFiles.privateFolder(top, "reference", top.text("reference"));
    try {
      return Submission.of(files.under(folder));
    } catch (RefusedException e) {
      throw top.blame(
          "reference", "the reference is laid out like a submission. " + e.getMessage());
    }
  }
}
