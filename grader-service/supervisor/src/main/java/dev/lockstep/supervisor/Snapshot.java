package dev.lockstep.supervisor;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a folder in the supervisor's memory, where student code cannot reach it. Restoring an
 * untouched folder costs one stat a file. No student process may be alive while it works.
 */
final class Snapshot {
  private static final int TYPE_BITS = 0170000;
  private static final int FOLDER = 0040000;
  private static final int FILE = 0100000;
  private static final int LINK = 0120000;

  /** Longer than a tick of the clock that stamps files, so the next change gets a later stamp. */
  private static final long TICK_NANOS = 11_000_000;

  /** No process can set a change time, so an equal stamp means an untouched file. */
  private record Stamp(int mode, long inode, FileTime changed, FileTime modified) {
    static Stamp of(Path path) throws IOException {
      Map<String, Object> facts =
          Files.readAttributes(path, "unix:mode,ino,ctime,lastModifiedTime", NOFOLLOW_LINKS);
      var never = FileTime.fromMillis(0);
      return new Stamp(
          (Integer) facts.getOrDefault("mode", 0),
          (Long) facts.getOrDefault("ino", 0L),
          (FileTime) facts.getOrDefault("ctime", never),
          (FileTime) facts.getOrDefault("lastModifiedTime", never));
    }

    /** A record's own {@code equals} takes 30 ms to prepare, in each new sandbox. */
    boolean isSameAs(Stamp other) {
      return mode == other.mode
          && inode == other.inode
          && changed.equals(other.changed)
          && modified.equals(other.modified);
    }

    int type() {
      return mode & TYPE_BITS;
    }
  }

  private final Path path;
  private final Stamp original;
  private final Map<Path, Snapshot> children = new HashMap<>();
  private byte[] content = new byte[0];
  private @Nullable Path target;
  private Stamp current;

  private Snapshot(Path path) throws IOException {
    this.path = path;
    Stamp found = Stamp.of(path);
    int needed = found.type() == FOLDER ? 0700 : found.type() == FILE ? 0400 : 0;
    if ((found.mode() & needed) != needed) {
      setMode(path, found.mode() | needed);
    }
    original = Stamp.of(path);
    current = original;
    switch (original.type()) {
      case FILE -> content = Files.readAllBytes(path);
      case LINK -> target = Files.readSymbolicLink(path);
      default -> {
        for (Path child : children(path)) {
          if (Set.of(FOLDER, FILE, LINK).contains(Stamp.of(child).type())) {
            children.put(child, new Snapshot(child));
          }
        }
      }
    }
  }

  static Snapshot of(Path folder) throws IOException {
    var snapshot = new Snapshot(folder);
    if (!snapshot.children.isEmpty()) {
      LockSupport.parkNanos(TICK_NANOS);
    }
    return snapshot;
  }

  /** What lies directly in this folder now, and did not when the copy was made. */
  List<Path> additions() throws IOException {
    return children(path).stream().filter(child -> !children.containsKey(child)).toList();
  }

  void restore() throws IOException {
    if (mend(true)) {
      LockSupport.parkNanos(TICK_NANOS);
    }
  }

  /** Returns whether it had to write a file. */
  private boolean mend(boolean exists) throws IOException {
    Stamp found = exists ? Stamp.of(path) : null;
    if (original.type() == FOLDER) {
      return mendFolder(found);
    }
    if (found != null && current.isSameAs(found)) {
      return false;
    }
    if (found != null) {
      delete(path);
    }
    if (target != null) {
      Files.createSymbolicLink(path, target);
    } else {
      Files.write(path, content);
      Files.setLastModifiedTime(path, original.modified());
      setMode(path, original.mode());
    }
    current = Stamp.of(path);
    return true;
  }

  private boolean mendFolder(@Nullable Stamp found) throws IOException {
    if (found == null || found.type() != FOLDER) {
      Files.deleteIfExists(path);
      Files.createDirectory(path);
    }
    if (found == null || found.mode() != original.mode()) {
      setMode(path, original.mode());
    }
    Set<Path> present = new HashSet<>(children(path));
    for (Path child : present) {
      if (!children.containsKey(child)) {
        delete(child);
      }
    }
    boolean wrote = false;
    for (Snapshot child : children.values()) {
      wrote |= child.mend(present.contains(child.path));
    }
    return wrote;
  }

  static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      setMode(path, 0700);
      for (Path child : children(path)) {
        delete(child);
      }
    }
    Files.delete(path);
  }

  static List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(children::add);
    }
    return children;
  }

  static void setMode(Path path, int mode) throws IOException {
    Files.setAttribute(path, "unix:mode", mode & ~TYPE_BITS);
  }
}
