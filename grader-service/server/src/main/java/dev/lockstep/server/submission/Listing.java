package dev.lockstep.server.submission;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.web.Refusal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of a submission's files, and the text of one.
 *
 * @param sizes in bytes, by path
 */
public record Listing(Map<String, Integer> sizes, String path, SourceText text) {
  /** With no path, it shows the script that runs the compiler. */
  static Listing of(FileTree files, @Nullable String path) {
    String shown = requireNonNullElse(path, files.has("run") ? "run" : files.paths().get(0));
    byte[] content = files.bytes(shown).orElseThrow(() -> Refusal.notFound("file"));
    Map<String, Integer> sizes = new TreeMap<>();
    files.files().forEach((name, file) -> sizes.put(name, file.bytes().length));
    return new Listing(sizes, shown, SourceText.of(content));
  }
}
