package dev.lockstep.supervisor;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.lockstep.supervisor.wire.Handover;
import dev.lockstep.supervisor.wire.Request;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the files that a command was to leave. The supervisor can read what student code cannot,
 * such as its own memory, so it follows no link. No student process may be alive while it works.
 */
final class GivenFiles {
  private static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    Unavailable(String why) {
      super(why);
    }
  }

  private final List<Request.File> files = new ArrayList<>();
  private long bytesLeft = (long) Handover.MAX_MB << 20;

  private GivenFiles() {}

  static Handover collect(List<String> wanted, List<String> written) {
    var given = new GivenFiles();
    for (String path : wanted) {
      try {
        for (Path file : matching(Path.of(path))) {
          given.add(file);
        }
      } catch (Unavailable e) {
        return new Handover(List.of(), String.valueOf(e.getMessage()), written);
      } catch (NoSuchFileException e) {
        return new Handover(List.of(), "it did not write " + path, written);
      } catch (IOException | InvalidPathException e) {
        return new Handover(List.of(), path + " cannot be read", written);
      }
    }
    return new Handover(given.files, "", written);
  }

  private static List<Path> matching(Path wanted) throws IOException, Unavailable {
    Path folder = requireNonNull(wanted.getParent());
    if (!folder.toRealPath().equals(folder)) {
      throw new Unavailable(folder + " is a link, and links are not followed");
    }
    String name = String.valueOf(wanted.getFileName());
    if (!name.contains("*")) {
      return List.of(wanted);
    }
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> listing =
        Files.newDirectoryStream(folder, name.replaceAll("[^\\w*]", "\\\\$0"))) {
      listing.forEach(found::add);
    }
    if (found.isEmpty()) {
      throw new NoSuchFileException(wanted.toString());
    }
    return found.stream().sorted().toList();
  }

  private void add(Path path) throws IOException, Unavailable {
    PosixFileAttributes facts =
        Files.readAttributes(path, PosixFileAttributes.class, NOFOLLOW_LINKS);
    String name = String.valueOf(path.getFileName());
    bytesLeft -= facts.size();
    if (facts.isSymbolicLink()) {
      throw new Unavailable(path + " is a link, and links are not followed");
    } else if (!facts.isRegularFile()) {
      throw new Unavailable(path + " is not an ordinary file");
    } else if (!Handover.isPlainName(name)) {
      throw new Unavailable("the name of " + path + " is too long or has unusual characters");
    } else if (bytesLeft < 0 || files.size() == Handover.MAX_FILES) {
      throw new Unavailable(
          "%s exceeds the limit of %d MB and %d files"
              .formatted(path, Handover.MAX_MB, Handover.MAX_FILES));
    }
    boolean executable = facts.permissions().contains(PosixFilePermission.OWNER_EXECUTE);
    files.add(new Request.File(name, Files.readAllBytes(path), executable));
  }
}
