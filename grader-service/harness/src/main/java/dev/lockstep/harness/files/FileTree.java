package dev.lockstep.harness.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Regular files by relative path, with {@code /} between folders. Immutable. */
public final class FileTree {
  public static final FileTree EMPTY = new FileTree(Map.of());
  private static final LocalDateTime PACKED_AT = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final NavigableMap<String, File> files;
  private final List<String> omissions;

  /** One file. Its bytes are shared, and must not be changed. */
  @SuppressWarnings("ArrayRecordComponent")
  public record File(byte[] bytes, boolean executable) {
    /** A file of UTF-8 text. */
    public static File of(String text) {
      return new File(text.getBytes(StandardCharsets.UTF_8), false);
    }
  }

  /** For paths that are already known to be safe. Others go through {@link TreeBuilder}. */
  public FileTree(Map<String, File> files) {
    this(files, List.of());
  }

  FileTree(Map<String, File> files, List<String> omissions) {
    this.files = Collections.unmodifiableNavigableMap(new TreeMap<>(files));
    this.omissions = omissions;
  }

  /**
   * For the sender: a sentence on each link, submodule or Git LFS file that came without its
   * content. Only a tree straight from a {@link TreeBuilder} has any.
   */
  public List<String> omissions() {
    return omissions;
  }

  /** Every file, in the order of the paths. */
  public NavigableMap<String, File> files() {
    return files;
  }

  public List<String> paths() {
    return List.copyOf(files.keySet());
  }

  public Optional<byte[]> bytes(String path) {
    return Optional.ofNullable(files.get(path)).map(File::bytes);
  }

  public boolean has(String path) {
    return files.containsKey(path);
  }

  /** What lies in a folder, with paths relative to it. */
  public FileTree under(String folder) {
    if (folder.isEmpty()) {
      return this;
    }
    Map<String, File> inside = new TreeMap<>();
    below(files, folder)
        .forEach((path, file) -> inside.put(path.substring(folder.length() + 1), file));
    return new FileTree(inside);
  }

  static <T> Map<String, T> below(NavigableMap<String, T> byPath, String folder) {
    return byPath.subMap(folder + '/', folder + (char) ('/' + 1));
  }

  /** Steps into a lone top folder, again and again, until one of the marker files is at the top. */
  public FileTree unwrapTo(List<String> markers) {
    FileTree tree = this;
    while (!tree.files.isEmpty() && markers.stream().noneMatch(tree::has)) {
      String first = tree.files.firstKey();
      int slash = first.indexOf('/');
      if (slash < 0 || !tree.files.lastKey().startsWith(first.substring(0, slash + 1))) {
        break;
      }
      tree = tree.under(first.substring(0, slash));
    }
    return tree;
  }

  /** A zip that is the same for the same files. {@link Archives#unpackStored} reads it back. */
  public byte[] pack() {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipArchiveOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        var entry = new ZipArchiveEntry(file.getKey());
        entry.setTimeLocal(PACKED_AT);
        entry.setUnixMode(file.getValue().executable() ? 0100755 : 0100644);
        zip.putArchiveEntry(entry);
        zip.write(file.getValue().bytes());
        zip.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes the files into a folder, and overwrites none. */
  public void writeTo(Path folder) throws IOException {
    for (var file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
      Files.write(path, file.getValue().bytes(), StandardOpenOption.CREATE_NEW);
      if (file.getValue().executable() && !path.toFile().setExecutable(true, false)) {
        throw new IOException("cannot make " + path + " executable");
      }
    }
  }
}
