package dev.lockstep.server.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.harness.files.FileTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Looks for the reference compiler in a submission, by the name of its Java package. The name
 * stands uncompressed in its sources, its classes and the directory of a jar. A copy that has been
 * renamed throughout is not found.
 */
final class ReferenceCheck {
  private static final List<String> MARKS =
      List.of("dev.lockstep.compiler", "dev/lockstep/compiler");

  private ReferenceCheck() {}

  static Optional<String> firstCopy(FileTree files) {
    return files.files().entrySet().stream()
        .filter(
            file ->
                isMarked(file.getKey())
                    || isMarked(new String(file.getValue().bytes(), ISO_8859_1)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static boolean isMarked(String text) {
    return MARKS.stream().anyMatch(text::contains);
  }
}
