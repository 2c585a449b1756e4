package dev.lockstep.harness.assignment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds a group's test files, in folders and by globs, and names them. */
final class TestFinder {
  /** Notes, inputs, and outputs that an author keeps beside the tests. */
  private static final List<String> IGNORED = List.of(".md", ".out", ".in", "~");

  private record Found(String path, String folder, String base, String source) {}

  private final Settings group;
  private final FileTree files;
  private final boolean hidden;
  private final List<String> notTests = new ArrayList<>(IGNORED);
  private final Map<String, Found> found = new LinkedHashMap<>();
  private boolean plain = true;

  /** The suffixes are those of the files that go with a test, and so are not tests themselves. */
  TestFinder(Settings group, FileTree files, boolean hidden, List<String> suffixes) {
    this.group = group;
    this.files = files;
    this.hidden = hidden;
    notTests.addAll(suffixes);
  }

  List<TestFile> find() {
    for (String written : group.texts("tests")) {
      (hidden
              ? WrittenPaths.privatePath(group, "tests", written)
              : WrittenPaths.path(group, "tests", written))
          .ifPresent(
              path -> {
                if (!files.under(path).files().isEmpty()
                    || (!files.has(path) && !path.matches(".*[*?\\[{].*"))) {
                  addFolder(path);
                } else {
                  WrittenPaths.glob(group, "tests", files.has(path) ? Glob.quote(path) : path)
                      .ifPresent(this::addGlob);
                }
              });
    }
    for (Glob glob : WrittenPaths.globs(group, "exclude")) {
      if (!found.keySet().removeIf(glob::covers)) {
        group.note(
            "exclude",
            "the glob "
                + Printable.quote(glob.toString())
                + " in 'exclude' matches no test of this group.");
      } else if (found.isEmpty()) {
        group.blame(
            "exclude",
            "the group is empty: "
                + Printable.quote(glob.toString())
                + " leaves out all its tests");
      }
    }
    return named();
  }

  private void addFolder(String folder) {
    List<String> paths =
        files.under(folder).paths().stream()
            .filter(name -> !name.contains("/"))
            .map(name -> PathText.join(folder, name))
            .toList();
    List<String> tests = paths.stream().filter(this::canBeATest).toList();
    if (tests.isEmpty()) {
      group.blame("tests", "the group is empty: there are no tests in " + Printable.quote(folder));
      return;
    }
    tests.forEach(path -> found.putIfAbsent(path, new Found(path, folder, stemOf(path), folder)));
    Set<String> stems = tests.stream().map(TestFinder::stemOf).collect(toSet());
    for (String path : paths) {
      if (!group.has("expect")
          && Source.extensionOf(path).equals("in")
          && !stemOf(path).matches("(\\..*)?")
          && !stems.contains(stemOf(path))) {
        group.problems().add(path, 1, "there is no test of this name to use this input");
      }
    }
  }

  private void addGlob(Glob glob) {
    plain = false;
    boolean takesAnyName = glob.toString().endsWith("*");
    List<String> tests =
        glob.find(files).stream()
            .filter(path -> takesAnyName ? canBeATest(path) : !isDotted(path))
            .toList();
    if (tests.isEmpty()) {
      group.blame(
          "tests", "the glob " + Printable.quote(glob.toString()) + " matches no test file");
    }
    for (String path : tests) {
      String base =
          glob.lastStarIn(path)
              .filter(star -> !takesAnyName && PathText.nameOf(glob.toString()).contains("*"))
              .orElse(stemOf(path));
      found.putIfAbsent(path, new Found(path, glob.fixedFolder(), base, glob.toString()));
      if (hidden && PathText.isIn(StudentFiles.STARTER, path)) {
        group.blame("tests", Printable.quote(path) + " would be handed out with the starter");
      }
    }
  }

  private boolean canBeATest(String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    return !isDotted(path)
        && !Assignment.namesSettings(path)
        && notTests.stream().noneMatch(suffix -> lower.endsWith(suffix.toLowerCase(Locale.ROOT)));
  }

  private static boolean isDotted(String path) {
    return PathText.nameOf(path).startsWith(".");
  }

  private static String stemOf(String path) {
    return PathText.withoutExtension(PathText.nameOf(path));
  }

  /** Tests whose short names are equal get their folders too, and then their extensions. */
  private List<TestFile> named() {
    Map<String, String> names = new LinkedHashMap<>();
    found.forEach(
        (path, test) ->
            names.put(path, PathText.withoutExtension(PathText.below(test.folder(), path))));
    for (boolean withExtension : List.of(false, true)) {
      for (List<String> rivals :
          names.keySet().stream()
              .collect(groupingBy(path -> names.getOrDefault(path, "")))
              .values()) {
        if (rivals.size() > 1) {
          plain = false;
          String common = commonFolder(rivals, withExtension);
          for (String path : rivals) {
            String name = PathText.below(common, path);
            names.put(path, withExtension ? name : PathText.withoutExtension(name));
          }
        }
      }
    }
    return found.values().stream()
        .map(test -> new TestFile(test.path(), requireNonNull(names.get(test.path())), test.base()))
        .toList();
  }

  private String commonFolder(List<String> paths, boolean ofAllTests) {
    String common = requireNonNull(found.get(paths.get(0))).folder();
    for (String path : ofAllTests ? found.keySet() : paths) {
      while (!PathText.isIn(common, requireNonNull(found.get(path)).folder() + "/")) {
        common = PathText.folderOf(common);
      }
    }
    return common;
  }

  /** Whether each test lies directly in a named folder, under its own name. */
  boolean isPlain() {
    return plain;
  }

  /** The folders and globs by which these tests were found. */
  List<String> sourcesOf(Set<String> paths) {
    return found.values().stream()
        .filter(test -> paths.contains(test.path()))
        .map(Found::source)
        .distinct()
        .toList();
  }
}
