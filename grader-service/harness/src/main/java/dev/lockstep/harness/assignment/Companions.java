package dev.lockstep.harness.assignment;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.text.Printable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the companions and libraries of a group's tests. Many tests may share one header, so each
 * search is made once, and each file is read once.
 */
final class Companions {
  private final TestSource source;
  private final TestBytes bytes;
  private final Expectations expect;
  private final SecretFiles secrets;
  private final Map<String, List<String>> pathsByGlob = new HashMap<>();
  private final Map<String, FileTree.File> filesByPath = new HashMap<>();
  private final Set<String> matched = new HashSet<>();

  Companions(TestSource source, TestBytes bytes, Expectations expect, SecretFiles secrets) {
    this.source = source;
    this.bytes = bytes;
    this.expect = expect;
    this.secrets = secrets;
  }

  /** The files that a key of the group names, by their paths from the test's folder. */
  FileTree filesOf(TestFile test, String key) {
    Map<String, FileTree.File> found = new TreeMap<>();
    for (String template : source.group().texts(key)) {
      for (String path : find(test, template)) {
        if (!path.equals(test.path())) {
          matched.add(template);
          found.put(
              PathText.relative(PathText.folderOf(test.path()), path),
              filesByPath.computeIfAbsent(path, this::withoutComments));
          secrets.addCompanion(source.group(), key, path, source.hidden());
        }
      }
    }
    return new FileTree(found);
  }

  boolean matchedNothing(String template) {
    return !matched.contains(template);
  }

  private List<String> find(TestFile test, String template) {
    return test.globOf(template)
        .map(
            glob ->
                pathsByGlob.computeIfAbsent(glob.toString(), unused -> glob.find(bytes.files())))
        .orElse(List.of());
  }

  /** A companion may be another test, so it is decoded as one, and loses its comments too. */
  private FileTree.File withoutComments(String path) {
    FileTree.File file = requireNonNull(bytes.files().files().get(path));
    String text = Printable.decode(bytes.unlessWide(path));
    return text.contains("\0")
        ? file
        : new FileTree.File(Printable.encode(expect.strip(text).text()), file.executable());
  }
}
