package dev.lockstep.harness.assignment;

import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.text.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Paths and globs as they are written in the settings, made into those of a {@link FileTree}. */
final class WrittenPaths {
  private WrittenPaths() {}

  /** Empty, after an error, if it leads out of the assignment. */
  static Optional<String> path(Settings settings, String key, String written) {
    List<String> parts = Arrays.asList(written.split("[/\\\\]", -1));
    if (parts.contains("..") || parts.get(0).isEmpty()) {
      settings.blame(key, Printable.quote(written) + " is outside the assignment's folder");
      return Optional.empty();
    }
    return PathText.normalised(String.join("/", parts));
  }

  /** The same, for what must not reach students along with the starter files. */
  static Optional<String> privatePath(Settings settings, String key, String written) {
    Optional<String> path = path(settings, key, written);
    if (path.isPresent() && PathText.isIn(StudentFiles.STARTER, path.get() + "/")) {
      settings.blame(key, Printable.quote(written) + " would be handed out with the starter");
      return Optional.empty();
    }
    return path;
  }

  static Optional<Glob> glob(Settings settings, String key, String path) {
    Optional<Glob> glob = Glob.of(path);
    if (glob.isEmpty()) {
      settings.blame(
          key,
          "the glob "
              + Printable.quote(path)
              + " is not valid: check its brackets and braces, and use at most "
              + Glob.MOST_WILDCARDS
              + " wildcards");
    }
    return glob;
  }

  static List<Glob> globs(Settings settings, String key) {
    return settings.texts(key).stream()
        .flatMap(written -> path(settings, key, written).stream())
        .flatMap(path -> glob(settings, key, path).stream())
        .toList();
  }
}
