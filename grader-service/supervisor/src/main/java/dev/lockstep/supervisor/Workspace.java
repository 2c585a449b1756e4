package dev.lockstep.supervisor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.Handover;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Every folder that student code can write to, and the state to which each returns. */
final class Workspace {
  private static final Path SUBMISSION = Path.of(Wire.SUBMISSION);
  private static final List<Path> SCRATCH =
      Stream.of(Wire.SCRATCH, "/dev/shm", "/dev/mqueue")
          .map(Path::of)
          .filter(Files::isWritable)
          .toList();
  private static final List<String> MEASURED = List.of(Wire.SUBMISSION, Wire.SCRATCH, "/dev/shm");

  // Fixed, so that no build depends on the clock. A binary that came along must look out of date.
  private static final FileTime BINARIES_DATE =
      FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));
  private static final FileTime SOURCES_DATE = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));

  private final List<Snapshot> scratch = new ArrayList<>();
  private Snapshot submission;

  /** Starts empty: the supervisor's own jars are open by now, and are deleted here. */
  Workspace() throws IOException {
    refuseOtherWritableFolders();
    for (Path folder : SCRATCH) {
      for (Path child : Snapshot.children(folder)) {
        Snapshot.delete(child);
      }
      scratch.add(Snapshot.of(folder));
    }
    submission = Snapshot.of(SUBMISSION);
  }

  /** One case could leave something there for the next. An image's volume is such a folder. */
  private static void refuseOtherWritableFolders() throws IOException {
    for (String mount : Files.readAllLines(Path.of("/proc/self/mounts"), ISO_8859_1)) {
      Path folder = Path.of(mount.split(" ", 3)[1].replace("\\040", " "));
      if (Files.isDirectory(folder)
          && Files.isWritable(folder)
          && !folder.equals(SUBMISSION)
          && !SCRATCH.contains(folder)) {
        throw new IOException(folder + " is writable, so cases would not be isolated");
      }
    }
  }

  void write(List<Request.File> files) throws IOException {
    for (Request.File file : files) {
      Path path = Path.of(file.path());
      Files.createDirectories(Objects.requireNonNull(path.getParent()));
      Files.write(path, file.bytes());
      Files.setLastModifiedTime(path, isBinary(file.bytes()) ? BINARIES_DATE : SOURCES_DATE);
      if (file.executable()) {
        Snapshot.setMode(path, 0755);
      }
    }
  }

  private static boolean isBinary(byte[] bytes) {
    for (int i = 0; i < Math.min(bytes.length, 1_024); i++) {
      if (bytes[i] == 0) {
        return true;
      }
    }
    return false;
  }

  /** Makes the submission's folder, as it now is, the one that every case starts from. */
  void keepSubmission() throws IOException {
    submission = Snapshot.of(SUBMISSION);
  }

  /** A few of the files that a command has made, beside its input or in its own folder. */
  List<String> newFiles(Request request) {
    Set<String> sent = request.files().stream().map(Request.File::path).collect(toSet());
    try {
      return Stream.concat(scratch.get(0).additions().stream(), submission.additions().stream())
          .filter(path -> Files.isRegularFile(path, NOFOLLOW_LINKS))
          .map(Path::toString)
          .filter(path -> !sent.contains(path))
          .sorted()
          .limit(Handover.MAX_WRITTEN)
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  void reset() throws IOException {
    for (Snapshot folder : scratch) {
      folder.restore();
    }
    submission.restore();
  }

  /** A descriptor from which to read the bytes. Unlike a pipe, it never blocks either end. */
  static int openAsFile(byte[] bytes) throws IOException {
    Path path = Files.write(Path.of(Wire.SCRATCH, ".stdin"), bytes);
    int fd = Libc.check("open", Libc.open(path.toString(), Libc.O_RDONLY | Libc.O_CLOEXEC));
    Files.delete(path);
    return fd;
  }

  static boolean isFull() {
    // struct statvfs: 1 is the block size, 2 and 3 the blocks in all and free, 5 and 6 the files.
    long[] figures = new long[16];
    for (String folder : MEASURED) {
      if (Libc.statvfs(folder, figures) == 0
          && ((figures[2] - figures[3]) * figures[1] >= (long) Budget.MAX_DISK_MB << 20
              || figures[5] - figures[6] > Budget.MAX_DISK_FILES)) {
        return true;
      }
    }
    return false;
  }
}
