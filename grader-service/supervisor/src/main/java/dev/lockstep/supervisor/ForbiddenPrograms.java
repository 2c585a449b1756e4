package dev.lockstep.supervisor;

import dev.lockstep.supervisor.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises some installed programs under any of their names, and copies of them. */
final class ForbiddenPrograms {
  private final List<String> names;
  private final Map<Path, String> installed = new HashMap<>();

  ForbiddenPrograms(List<String> names) throws IOException {
    this.names = names;
    for (String name : names) {
      for (String folder : System.getenv().getOrDefault("PATH", "").split(":", -1)) {
        Path program = Path.of(folder, name);
        if (program.isAbsolute() && Files.isRegularFile(program)) {
          installed.putIfAbsent(program.toRealPath(), name);
        }
      }
    }
  }

  /** The forbidden name of a file, if any. */
  @Nullable String nameOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    Path real = file.toRealPath();
    for (var program : installed.entrySet()) {
      if (Files.size(real) == Files.size(program.getKey())
          && Files.mismatch(real, program.getKey()) < 0) {
        return program.getValue();
      }
    }
    // A student's own compiler may well be called cc. A tool such as cc1 is not on the PATH.
    boolean isOwn = real.startsWith(Wire.SUBMISSION) || real.startsWith(Wire.SCRATCH);
    String name = String.valueOf(real.getFileName());
    return !isOwn && names.contains(name) ? name : null;
  }
}
