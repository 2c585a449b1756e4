package dev.lockstep.harness.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a folder under the same rules as an archive. It follows no link. */
final class Folders {
  private Folders() {}

  static FileTree read(Path folder, TreeBuilder tree) throws IOException, RefusedException {
    Path top = folder.toRealPath();
    add(top, top, tree);
    return tree.build();
  }

  private static void add(Path top, Path folder, TreeBuilder tree)
      throws IOException, RefusedException {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      children = listing.sorted().toList();
    }
    for (Path path : children) {
      String name = top.relativize(path).toString();
      if (TreeBuilder.isLitter(String.valueOf(path.getFileName()))) {
        continue;
      }
      if (Files.isSymbolicLink(path)) {
        Path target = Files.readSymbolicLink(path);
        tree.addLink(
            name, (target.startsWith(top) ? folder.relativize(target) : target).toString());
      } else if (Files.isDirectory(path)) {
        add(top, path, tree);
      } else if (Files.isRegularFile(path)) {
        try (InputStream content = Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS)) {
          tree.addFile(name, content, Files.isExecutable(path));
        }
      }
    }
  }
}
