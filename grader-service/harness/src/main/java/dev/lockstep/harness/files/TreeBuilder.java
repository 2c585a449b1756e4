package dev.lockstep.harness.files;

import dev.lockstep.harness.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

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
  private final Omissions omissions = new Omissions();
  private final int mostFiles;
  private final int mostBytes;
  private int bytesLeft;

  public TreeBuilder() {
    this(MAX_FILES, MAX_BYTES);
  }

  private TreeBuilder(int mostFiles, int mostBytes) {
    this.mostFiles = mostFiles;
    this.mostBytes = mostBytes;
    this.bytesLeft = mostBytes;
  }

  /** For what Lockstep has written itself. A test's answer is several files, and may be long. */
  static TreeBuilder forOwnFiles() {
    return new TreeBuilder(20 * MAX_FILES, 20 * MAX_BYTES);
  }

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

  /** Adds a symbolic link, which becomes a copy of what it points to if that is among the files. */
  public void addLink(String name, String target) throws RefusedException {
    String path = checked(name);
    link(path, path.substring(0, path.lastIndexOf('/') + 1), target);
  }

  /** Adds a tar file's hard link, whose target counts from the archive's top. */
  void addHardLink(String name, String target) throws RefusedException {
    link(checked(name), "", target);
  }

  /** Notes a git submodule, whose files are in another repository. */
  public void addSubmodule(String name) throws RefusedException {
    omissions.submodule(checked(name));
    checkCount();
  }

  /** The files gathered. */
  public FileTree build() throws RefusedException {
    copyLinkTargets();
    links.keySet().forEach(omissions::brokenLink);
    omissions.findAmong(files);
    for (String path : files.keySet()) {
      if (!FileTree.below(files, path).isEmpty()) {
        throw new RefusedException(quote(path) + " is both a file and a folder.");
      }
    }
    return new FileTree(files, omissions.sentences());
  }

  private void link(String path, String folder, String target) throws RefusedException {
    if (isKept(path)) {
      resolve(folder, target)
          .ifPresentOrElse(
              inside -> links.put(path, inside), () -> omissions.linkToOutside(path, target));
      checkCount();
    }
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
    FileTree.File earlier = files.put(path, file);
    if (bytesLeft < 0) {
      throw new RefusedException(
          "The files are larger than the limit of %d MB in total. The limit was reached at %s. %s"
              .formatted(mostBytes >> 20, quote(path), advice(each -> each.bytes().length)));
    }
    if (earlier != null && !Arrays.equals(earlier.bytes(), file.bytes())) {
      throw new RefusedException("There are two different files named " + quote(path) + ".");
    }
    checkCount();
  }

  private void checkCount() throws RefusedException {
    if (files.size() + links.size() + omissions.count() > mostFiles) {
      throw new RefusedException(
          "There are more files than the limit of " + mostFiles + ". " + advice(each -> 1));
    }
  }

  private String advice(ToIntFunction<FileTree.File> weight) {
    Map<String, Integer> weights = new HashMap<>();
    files.forEach((path, file) -> weights.put(path, weight.applyAsInt(file)));
    return weights.isEmpty() ? SizeAdvice.ADVICE : SizeAdvice.advice(weights);
  }

  private static boolean isKept(String path) {
    return !path.isEmpty() && Arrays.stream(path.split("/", -1)).noneMatch(TreeBuilder::isLitter);
  }

  /** The path in its one spelling. macOS writes accents as separate characters. */
  static String checked(String name) throws RefusedException {
    String path =
        resolve("", name)
            .orElseThrow(
                () ->
                    new RefusedException(
                        "The path " + quote(name) + " points outside the folder."));
    if (path.chars().anyMatch(Character::isISOControl)) {
      throw new RefusedException("The name " + quote(name) + " contains a control character.");
    }
    if (length(path) > MAX_PATH_BYTES
        || Arrays.stream(path.split("/", -1)).anyMatch(part -> length(part) > MAX_NAME_BYTES)) {
      throw new RefusedException(
          "The path %s is too long. The limits are %d bytes for a name and %d for a path."
              .formatted(quote(name), MAX_NAME_BYTES, MAX_PATH_BYTES));
    }
    return path;
  }

  /** Empty if it leads outside. */
  private static Optional<String> resolve(String folder, String relative) {
    String slashed = Normalizer.normalize(relative, Normalizer.Form.NFC).replace('\\', '/');
    if (slashed.startsWith("/") || slashed.matches("(?s)[A-Za-z]:/.*")) {
      return Optional.empty();
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (folder + slashed).split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return Optional.of(String.join("/", parts));
  }

  private static int length(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  private static String quote(String name) {
    return Printable.quote(name);
  }
}
