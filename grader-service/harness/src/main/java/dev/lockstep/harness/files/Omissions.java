package dev.lockstep.harness.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the sender probably thinks that they have sent, but that has no content among the files. */
final class Omissions {
  private static final int MOST_LISTED = 20;

  /** The first line and the size limit are those of the Git LFS specification. */
  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/v1\n";

  private static final int LFS_POINTER_BYTES = 1024;

  private static final String MODULES = ".gitmodules";
  private static final int MODULES_BYTES = 1 << 16;
  private static final Pattern MODULE_PATH =
      Pattern.compile("(?m)^[ \\t]*+path[ \\t]*+=[ \\t]*+\"?([^\"\\r\\n]+)");

  /** Links come last, since one folder of packages can hold hundreds. */
  private final Map<String, String> content = new TreeMap<>();

  private final Map<String, String> links = new TreeMap<>();

  int count() {
    return content.size() + links.size();
  }

  void submodule(String path) {
    content.put(
        path,
        Printable.quote(path)
            + " is a git submodule, so its files are left out. If you need them, commit them as ordinary files.");
  }

  void linkToOutside(String path, String target) {
    link(path, "it points outside the folder, to " + Printable.quote(target));
  }

  void brokenLink(String path) {
    link(path, "what it points to is missing, or contains a link that cannot be followed");
  }

  private void link(String path, String reason) {
    links.put(path, "The link " + Printable.quote(path) + " is left out: " + reason + ".");
  }

  /** An archive made from a repository has LFS pointers, and only a list of its submodules. */
  void findAmong(NavigableMap<String, FileTree.File> files) {
    files.forEach(
        (path, file) -> {
          byte[] bytes = file.bytes();
          if (bytes.length < LFS_POINTER_BYTES
              && new String(bytes, UTF_8).replace("\r", "").startsWith(LFS_POINTER)) {
            content.put(
                path,
                Printable.quote(path)
                    + " is only a Git LFS pointer, so its real content is left out. If you need it, commit it without LFS.");
          } else if (bytes.length < MODULES_BYTES && ("/" + path).endsWith("/" + MODULES)) {
            String folder = path.substring(0, path.length() - MODULES.length());
            MODULE_PATH
                .matcher(new String(bytes, UTF_8))
                .results()
                .limit(MOST_LISTED)
                .map(match -> folder + match.group(1).strip())
                .filter(module -> FileTree.below(files, module).isEmpty())
                .forEach(this::submodule);
          }
        });
  }

  List<String> sentences() {
    Stream<String> listed =
        Stream.concat(content.values().stream(), links.values().stream()).limit(MOST_LISTED);
    return count() <= MOST_LISTED
        ? listed.toList()
        : Stream.concat(
                listed, Stream.of((count() - MOST_LISTED) + " more like these are left out."))
            .toList();
  }
}
