package dev.lockstep.harness.assignment;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.sandbox.Toolset;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.submission.SubmissionRules;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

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
          "hunt",
          "accept",
          "require",
          "overlay",
          "build",
          "support",
          "supportBuild",
          "packages",
          "forbid",
          "pipelines",
          "errors",
          "ignore",
          "ignoreExit",
          "faultMessage",
          "language");
  private static final List<String> PUBLISHED =
      List.of(
          "shrinkSeconds",
          "hunt",
          "accept",
          "require",
          "build",
          "supportBuild",
          "packages",
          "forbid");
  private static final List<String> LIMITS =
      List.of(
          "seconds",
          "memoryMb",
          "outputKb",
          "buildSeconds",
          "buildMemoryMb",
          "programSeconds",
          "programSteps",
          "tmMemory",
          "totalSeconds");

  private static final int MAX_CASES = 5_000;

  private final FileTree files;
  private final Settings top;
  private final SecretFiles secrets;

  private AssignmentReader(FileTree files, Settings top) {
    this.files = files;
    this.top = top;
    this.secrets = new SecretFiles(files, top.problems());
  }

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
    return new AssignmentReader(files, Settings.parse(name, files.bytes(name).orElseThrow(), KEYS))
        .read();
  }

  private Assignment read() throws InvalidAssignmentException {
    var folders = new StaffFolders(top, files, secrets);
    var pipelines = new PipelineReader(top, folders.support());
    var marking =
        new Marking(
            List.of(),
            top.choices("dialect", Language.allDialects()),
            false,
            top.flag("allowUnfair", false),
            top.flag("tmExtensions", true),
            false);
    List<Group> groups = groups(new GroupReader(top, files, marking, pipelines, secrets));
    FileTree starter = StudentFiles.starter(top, files);
    SubmissionRules rules = folders.rules(groups, starter);
    Settings limits = top.section("limits", LIMITS);
    var assignment =
        new Assignment(
            files,
            top.text("title"),
            StudentFiles.handout(top, files),
            starter,
            limits(limits),
            new Toolset(
                top.optionalText("image"),
                names("packages", "[a-z0-9][a-z0-9+.-]*[a-z0-9+]", "a Debian package")),
            rules,
            Submission.ofSupport(
                folders.support(), top.has("supportBuild") ? top.command("supportBuild") : null),
            names("forbid", "[\\w+][\\w.+-]*", "a program, without its folder"),
            folders.reference(rules),
            new Diagnosing(
                top.has("shrinkSeconds") ? top.millis("shrinkSeconds", 0, 3_600, 0) : null,
                top.flag("hunt", false),
                LanguageAids.read(top, files, pipelines, groups)),
            groups,
            published(pipelines, groups),
            notes(groups, pipelines, limits));
    secrets.refuseLeaks(groups);
    top.finish();
    return assignment;
  }

  private List<String> notes(List<Group> groups, PipelineReader pipelines, Settings limits) {
    pipelines.noteUnused(groups);
    UnusedSettings.note(top, limits, groups);
    return top.problems().notes();
  }

  private Map<String, Object> published(PipelineReader pipelines, List<Group> groups) {
    Map<String, Object> published = new LinkedHashMap<>();
    PUBLISHED.forEach(key -> top.copy(key, published));
    Map<String, Object> visible = pipelines.published(groups);
    if (!visible.isEmpty()) {
      published.put("pipelines", visible);
    }
    return published;
  }

  private List<String> names(String key, String form, String what) {
    List<String> names = top.texts(key);
    names.stream()
        .filter(name -> !name.matches(form))
        .forEach(name -> top.blame(key, Printable.quote(name) + " is not the name of " + what));
    return names;
  }

  private List<Group> groups(GroupReader reader) {
    List<Group> groups = new ArrayList<>();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, Boolean> seedIsHidden = new HashMap<>();
    for (Settings settings : top.sections("groups", GroupReader.KEYS)) {
      reader.read(settings).ifPresent(groups::add);
      if (!names.add(settings.text("name"))) {
        settings.blame(
            "name", "there are two groups named " + Printable.quote(settings.text("name")));
      }
      boolean hidden = settings.flag("hidden", false);
      String seed = settings.section("generate", GeneratedTests.KEYS).optionalText("seed");
      if (seed != null && Objects.equals(seedIsHidden.put(seed, hidden), !hidden)) {
        settings.blame(
            "generate", "a hidden group's seed must be secret, but a visible group has it too");
      }
      if (groups.stream().mapToInt(group -> group.tests().size()).sum() > MAX_CASES) {
        settings.blame("name", "the assignment exceeds the limit of " + MAX_CASES + " cases");
        break;
      }
    }
    return List.copyOf(groups);
  }

  private static Limits limits(Settings limits) {
    return new Limits(
        limits.millis("seconds", 0.05, 600, 2),
        limits.whole("memoryMb", 8, 16_384, 256),
        limits.whole("outputKb", 1, 8_192, 1_024),
        limits.millis("buildSeconds", 0.05, 1_800, 60),
        limits.whole("buildMemoryMb", 8, 16_384, 1_024),
        limits.millis("programSeconds", 0.05, 600, 2),
        limits.whole("programSteps", 1, 2_000_000_000, 50_000_000),
        limits.whole("tmMemory", 16, 4 * Limits.USUAL_MEMORY_WORDS, Limits.USUAL_MEMORY_WORDS),
        limits.millis("totalSeconds", 0.05, 7_200, 300));
  }
}
