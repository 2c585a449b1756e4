package dev.lockstep.harness.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The example TINY compiler, and the copies that its patches make, each with one bug. */
public final class Examples {
  private static final String TARGET = "+++ b/";

  private Examples() {}

  /** The root is the folder that holds {@code examples}. */
  public static FileTree tiny(Path root) throws RefusedException {
    return Archives.read(root.resolve("examples/tiny/python"));
  }

  /** By the bug's name, such as {@code right-associative}. */
  public static Map<String, FileTree> tinyWithBugs(Path root) throws RefusedException {
    FileTree correct = tiny(root);
    Map<String, FileTree> copies = new TreeMap<>();
    Archives.read(root.resolve("examples/tiny/bugs"))
        .files()
        .forEach(
            (name, patch) ->
                copies.put(name.replace(".patch", ""), patched(correct, lines(patch.bytes()))));
    return copies;
  }

  private static FileTree patched(FileTree files, List<String> patch) {
    String path =
        patch.stream()
            .filter(line -> line.startsWith(TARGET))
            .findFirst()
            .orElseThrow()
            .substring(TARGET.length());
    try {
      List<String> changed =
          UnifiedDiffUtils.parseUnifiedDiff(patch).applyTo(lines(files.bytes(path).orElseThrow()));
      var copy = new TreeMap<>(files.files());
      copy.put(path, FileTree.File.of(String.join("\n", changed) + "\n"));
      return new FileTree(copy);
    } catch (PatchFailedException e) {
      throw new IllegalStateException("a patch no longer fits " + path, e);
    }
  }

  private static List<String> lines(byte[] text) {
    return new String(text, UTF_8).lines().toList();
  }
}
