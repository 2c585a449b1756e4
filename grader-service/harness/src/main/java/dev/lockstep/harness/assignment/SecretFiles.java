package dev.lockstep.harness.assignment;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.text.Printable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Keeps answers and hidden tests out of the files that reach students or their sandboxes. */
final class SecretFiles {
  private record HandedOut(
      Settings settings, String key, String path, boolean onlyWithHiddenTests) {}

  private final FileTree files;
  private final Problems problems;
  private final Set<String> answers = new TreeSet<>();
  private final Set<String> commented = new HashSet<>();
  private final Set<String> hidden = new TreeSet<>();
  private final Set<String> visible = new HashSet<>();
  private final Set<String> hiddenTestPaths = new TreeSet<>();
  private final Map<String, Settings> visibleByGlob = new HashMap<>();
  private final Set<HandedOut> handedOut = new LinkedHashSet<>();

  SecretFiles(FileTree files, Problems problems) {
    this.files = files;
    this.problems = problems;
  }

  /** A file that holds right answers, or can make them. */
  void addAnswer(String path) {
    answers.add(path);
  }

  /** A test that holds its answer. As a companion it loses that, but in a folder it does not. */
  void addAnswerInComments(String path) {
    commented.add(path);
  }

  void addTest(String path, TestSource source) {
    addTestFile(path, source.hidden());
    if (source.hidden()) {
      hiddenTestPaths.add(path);
    } else if (source.group().texts("tests").stream()
        .flatMap(place -> Glob.of(place).stream())
        .anyMatch(Glob::hasWildcard)) {
      visibleByGlob.put(path, source.group());
    }
  }

  /** A test, or a file that goes with one. */
  void addTestFile(String path, boolean isHidden) {
    (isHidden ? hidden : visible).add(path);
  }

  /** A file or a folder that students or their code will see. */
  void handOut(Settings settings, String key, String path) {
    handedOut.add(new HandedOut(settings, key, path, false));
  }

  /** A file that enters the sandbox with a test. */
  void addCompanion(Settings group, String key, String path, boolean isHidden) {
    handedOut.add(new HandedOut(group, key, path, isHidden));
  }

  void refuseLeaks(List<Group> groups) {
    refuseWideGlobs();
    hidden.removeAll(visible);
    Map<ByteBuffer, String> hiddenTests = testsByContent(groups, true);
    hiddenTests.keySet().removeAll(testsByContent(groups, false).keySet());
    for (HandedOut each : handedOut) {
      List<String> inside = files.under(each.path()).paths();
      for (String path :
          inside.isEmpty()
              ? List.of(each.path())
              : inside.stream().map(file -> each.path() + "/" + file).toList()) {
        boolean givesAnswers =
            answers.contains(path) || (!inside.isEmpty() && commented.contains(path));
        if (givesAnswers || (hidden.contains(path) && !each.onlyWithHiddenTests())) {
          each.settings()
              .blame(
                  each.key(),
                  "students' code would see %s, which %s"
                      .formatted(
                          Printable.quote(path),
                          givesAnswers ? "reveals answers" : "belongs to a hidden test"));
        }
      }
      refuseCopies(each.path(), hiddenTests);
    }
    refuseCopies(StudentFiles.STARTER, hiddenTests);
    answers.stream()
        .filter(path -> hidden.contains(path) && PathText.isIn(StudentFiles.STARTER, path))
        .forEach(
            path ->
                problems.add(
                    path, 1, "this answer to a hidden test would be handed out with the starter"));
  }

  /** A folder that two groups name is shared on purpose, but a glob easily takes too much. */
  private void refuseWideGlobs() {
    Set<Settings> blamed = new HashSet<>();
    for (String path : hiddenTestPaths) {
      Settings group = visibleByGlob.get(path);
      if (group != null && blamed.add(group)) {
        group.blame(
            "tests",
            "this visible group also includes the hidden test "
                + Printable.quote(path)
                + ". Leave it out with 'exclude'");
      }
    }
  }

  /** Copying the tests into the starter is an easy way to hand out the hidden ones. */
  private void refuseCopies(String folder, Map<ByteBuffer, String> hiddenTests) {
    files
        .under(folder)
        .files()
        .forEach(
            (path, file) -> {
              String test = hiddenTests.get(ByteBuffer.wrap(file.bytes()));
              if (test != null && file.bytes().length > 0) {
                problems.add(
                    folder + "/" + path,
                    1,
                    "students would get this copy of the hidden test " + test);
              }
            });
  }

  private Map<ByteBuffer, String> testsByContent(List<Group> groups, boolean ofHidden) {
    Map<ByteBuffer, String> paths = new HashMap<>();
    groups.stream()
        .filter(group -> group.hidden() == ofHidden)
        .flatMap(group -> group.tests().stream())
        .map(Group.Test::path)
        .filter(Objects::nonNull)
        .forEach(path -> paths.put(ByteBuffer.wrap(files.bytes(path).orElseThrow()), path));
    return paths;
  }
}
