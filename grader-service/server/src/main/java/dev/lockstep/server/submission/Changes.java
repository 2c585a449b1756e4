package dev.lockstep.server.submission;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.web.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** How one submission's files differ from another's, cut to what a page can hold. */
final class Changes {
  private static final int CONTEXT_LINES = 3;
  private static final int MAX_LINES = 4_000;
  private static final int MAX_FILES = 200;

  private Changes() {}

  /** One changed file. Its lines are those of a unified diff. */
  record File(String path, String change, List<String> lines, String omitted) {}

  static Slice<File> between(FileTree before, FileTree after) {
    Set<String> paths = new TreeSet<>(before.paths());
    paths.addAll(after.paths());
    List<File> files = new ArrayList<>();
    int linesLeft = MAX_LINES;
    for (String path : paths) {
      byte[] old = before.bytes(path).orElse(new byte[0]);
      byte[] now = after.bytes(path).orElse(new byte[0]);
      String change = !before.has(path) ? "added" : !after.has(path) ? "removed" : "changed";
      if (change.equals("changed") && Arrays.equals(old, now)) {
        continue;
      }
      File file =
          linesLeft > 0
              ? compare(path, change, SourceText.of(old), SourceText.of(now))
              : new File(path, change, List.of(), "The page is full. Download the two to compare.");
      linesLeft -= file.lines().size();
      files.add(file);
    }
    return Slice.of(files, 1, MAX_FILES);
  }

  private static File compare(String path, String change, SourceText old, SourceText now) {
    if (!old.omitted().isEmpty() || !now.omitted().isEmpty()) {
      return new File(
          path, change, List.of(), now.omitted().isEmpty() ? old.omitted() : now.omitted());
    }
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            path, path, old.lines(), DiffUtils.diff(old.lines(), now.lines()), CONTEXT_LINES);
    return diff.isEmpty()
        ? new File(path, change, List.of(), "Only the line endings differ.")
        : new File(path, change, diff.subList(2, diff.size()), "");
  }
}
