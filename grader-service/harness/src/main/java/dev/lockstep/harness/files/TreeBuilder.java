package dev.lockstep.harness.files;

import dev.lockstep.harness.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gathers files from a source that is not trusted: an archive, a folder, a form or a commit. It
 * drops what operating systems and tools leave behind, and refuses anything unsafe or too large.
 */
public final class TreeBuilder {
  static final int MAX_FILES = 5_000;
  static final int MAX_BYTES = 50 << 20;
  private static final int MAX_NAME_BYTES = 255;
  private static final int MAX_PATH_BYTES = 1_000;
  private static final Set<String> LITTER =
      Set.of("__MACOSX", ".git", ".DS_Store", "Thumbs.db", "desktop.ini", "__pycache__");

  private final NavigableMap<String, FileTree.File> files = new TreeMap<>();
  private final NavigableMap<String, String> links = new TreeMap<>();
  private int bytesLeft = MAX_BYTES;

  /** Whether a file or folder of this name is dropped. */
  static boolean isLitter(String name) {
    return LITTER.contains(name) || name.startsWith("._");
  }

  /** Adds a file. It reads no more of the content than the limit allows. */
  public void addFile(String name, InputStream content, boolean executable)
      throws IOException, RefusedException {
    String path = checked(name);
    if (isKept(path)) {
      put(path, new FileTree.File(content.readNBytes(bytesLeft + 1), executable));
    }
  }

  /** Adds a symbolic link, which becomes a copy of what it points to. */
  public void addLink(String name, String target) throws RefusedException {
    String path = checked(name);
    if (isKept(path)) {
      String folder = path.substring(0, path.lastIndexOf('/') + 1);
      String complaint =
          "The link " + quote(path) + " points outside the folder, to " + quote(target) + ".";
      link(path, resolve(folder, target, complaint));
    }
  }

  /** Adds a tar file's hard link, whose target counts from the archive's top. */
  void addHardLink(String name, String target) throws RefusedException {
    String path = checked(name);
    if (isKept(path)) {
      link(path, checked(target));
    }
  }

  /** The files gathered. */
  public FileTree build() throws RefusedException {
    copyLinkTargets();
    for (String path : files.keySet()) {
      if (!FileTree.below(files, path).isEmpty()) {
        throw new RefusedException(quote(path) + " is both a file and a folder.");
      }
    }
    return new FileTree(files);
  }

  private void link(String path, String target) throws RefusedException {
    links.put(path, target);
    checkCount();
  }

  /** A link to nothing, or in a loop, has no content and is left out. */
  private void copyLinkTargets() throws RefusedException {
    boolean copied = true;
    while (copied) {
      copied = false;
      for (var link : List.copyOf(new TreeMap<>(links).entrySet())) {
        String target = link.getValue();
        FileTree.File file = files.get(target);
        Map<String, FileTree.File> folder = Map.copyOf(FileTree.below(files, target));
        if (file == null && (folder.isEmpty() || !FileTree.below(links, target).isEmpty())) {
          continue;
        }
        links.remove(link.getKey());
        copied = true;
        if (file != null) {
          put(link.getKey(), file);
        }
        for (var inside : folder.entrySet()) {
          put(
              checked(link.getKey() + inside.getKey().substring(target.length())),
              inside.getValue());
        }
      }
    }
  }

  private void put(String path, FileTree.File file) throws RefusedException {
    bytesLeft -= file.bytes().length;
    if (bytesLeft < 0) {
      throw new RefusedException(
          "The files come to more than the limit of %d MB, reached at %s. Leave out build output."
              .formatted(MAX_BYTES >> 20, quote(path)));
    }
    FileTree.File earlier = files.put(path, file);
    if (earlier != null && !Arrays.equals(earlier.bytes(), file.bytes())) {
      throw new RefusedException("There are two different files named " + quote(path) + ".");
    }
    checkCount();
  }

  private void checkCount() throws RefusedException {
    if (files.size() + links.size() > MAX_FILES) {
      throw new RefusedException(
          "There are more files than the limit of " + MAX_FILES + ". Leave out build output.");
    }
  }

  private static boolean isKept(String path) {
    return !path.isEmpty() && Arrays.stream(path.split("/", -1)).noneMatch(TreeBuilder::isLitter);
  }

  /** The path in its one spelling. macOS writes accents as separate characters. */
  static String checked(String name) throws RefusedException {
    String path =
        resolve(
            "",
            Normalizer.normalize(name, Normalizer.Form.NFC),
            "The path " + quote(name) + " leads outside the folder.");
    if (path.chars().anyMatch(Character::isISOControl)) {
      throw new RefusedException("The name " + quote(name) + " holds a control character.");
    }
    if (length(path) > MAX_PATH_BYTES
        || Arrays.stream(path.split("/", -1)).anyMatch(part -> length(part) > MAX_NAME_BYTES)) {
      throw new RefusedException(
          "The path %s is too long. The limits are %d bytes for a name and %d for a path."
              .formatted(quote(name), MAX_NAME_BYTES, MAX_PATH_BYTES));
    }
    return path;
  }

  private static String resolve(String folder, String relative, String complaint)
      throws RefusedException {
    String slashed = relative.replace('\\', '/');
    if (slashed.startsWith("/") || slashed.matches("(?s)[A-Za-z]:/.*")) {
      throw new RefusedException(complaint);
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (folder + slashed).split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          throw new RefusedException(complaint);
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  private static int length(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  private static String quote(String name) {
    return Printable.quote(name);
  }
}
