package dev.lockstep.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.springframework.util.FileSystemUtils;

/** The PostgreSQL programs that ship inside Lockstep, unpacked into a folder. */
final class PostgresPrograms {
  private static final int NOBODY = 65534;
  private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "--user");
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");

  private final Path home;
  private final List<String> prefix;

  private PostgresPrograms(Path home, List<String> prefix) {
    this.home = home;
    this.prefix = prefix;
  }

  /** Unpacks the programs under {@code folder}, in place of any that another release left there. */
  static PostgresPrograms in(Path folder) throws IOException {
    Path home = folder.resolve("programs-" + checksum());
    if (!Files.isDirectory(home)) {
      try (DirectoryStream<Path> others = Files.newDirectoryStream(folder, "programs-*")) {
        for (Path other : others) {
          FileSystemUtils.deleteRecursively(other);
        }
      }
      Path draft = folder.resolve("programs-draft");
      unpack(draft);
      Files.move(draft, home);
    }
    return new PostgresPrograms(home, notAsRoot(folder));
  }

  /** The caller's own, or those that root may have given to the user nobody. */
  static boolean mayUseFilesOf(int owner) {
    long caller = new UnixSystem().getUid();
    return owner == caller || (caller == 0 && owner == NOBODY);
  }

  /** PostgreSQL refuses to run as root. In a new user namespace, root has another id. */
  private static List<String> notAsRoot(Path folder) throws IOException {
    if (new UnixSystem().getUid() != 0) {
      return List.of();
    }
    if (execute(IN_USER_NAMESPACE, List.of("test", "-w", folder.toString())).status() == 0) {
      return IN_USER_NAMESPACE;
    }
    execute(List.of(), List.of("chown", "-R", NOBODY + ":" + NOBODY, folder.toString()));
    if (execute(AS_NOBODY, List.of("test", "-w", folder.toString())).status() != 0) {
      throw new IOException(
          "PostgreSQL does not run as root, and the user nobody cannot reach "
              + folder
              + ". Choose another data folder, or run as an ordinary user.");
    }
    return AS_NOBODY;
  }

  private static InputStream packed() throws IOException {
    return packed(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  /** The programs for a system and a processor, as Java names them. */
  static InputStream packed(String osName, String osArch) throws IOException {
    boolean mac = osName.startsWith("Mac");
    String system = mac ? "Darwin" : "Linux";
    // The programs for a Mac are built for both of its processors, so one copy serves.
    String machine = mac ? "x86_64" : osArch;
    try {
      return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, machine);
    } catch (IllegalStateException missing) {
      throw new IOException(
          "There is no embedded PostgreSQL for this machine. Set LOCKSTEP_DATABASE_URL.", missing);
    }
  }

  private static String checksum() throws IOException {
    try (var packed = new CheckedInputStream(packed(), new CRC32())) {
      packed.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(packed.getChecksum().getValue());
    }
  }

  private static void unpack(Path target) throws IOException {
    try (InputStream packed = packed();
        TarArchiveInputStream tar =
            new TarArchiveInputStream(
                new XZCompressorInputStream(new BufferedInputStream(packed)))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Path path = target.resolve(entry.getName());
        Files.createDirectories(entry.isDirectory() ? path : path.getParent());
        if (entry.isSymbolicLink()) {
          Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
        } else if (!entry.isDirectory()) {
          Files.copy(tar, path);
          Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
      }
    }
  }

  /** Whether a process is a server that was started from these programs on {@code cluster}. */
  static boolean isServer(ProcessHandle process, Path cluster) {
    return process.info().commandLine().orElse("").contains("bin/postgres -D " + cluster);
  }

  /** Runs one of the programs to its end. */
  void run(String program, String... arguments) throws IOException {
    Exit exit = execute(prefix, command(program, arguments));
    if (exit.status() != 0) {
      throw new IOException("PostgreSQL's " + program + " failed: " + exit.output().strip());
    }
  }

  /**
   * Starts a server as a child, so that it is reaped when it stops. It gets a session of its own,
   * so that Ctrl-C does not take it away from a service that is still shutting down.
   */
  Process startServer(Path cluster, Path log) throws IOException {
    List<String> detached = new ArrayList<>(prefix);
    if (System.getProperty("os.name").equals("Linux")) {
      detached.add(0, "setsid");
    }
    return builder(detached, command("postgres", "-D", cluster.toString()))
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
        .start();
  }

  private List<String> command(String program, String... arguments) {
    return Stream.concat(
            Stream.of(home.resolve("bin").resolve(program).toString()), Stream.of(arguments))
        .toList();
  }

  /** Lets the programs read a file that is otherwise private. */
  void share(Path file) throws IOException {
    Files.setOwner(file, Files.getOwner(home));
  }

  private record Exit(int status, String output) {}

  private static Exit execute(List<String> prefix, List<String> command) throws IOException {
    Process process = builder(prefix, command).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Exit(process.onExit().join().exitValue(), output);
  }

  private static ProcessBuilder builder(List<String> prefix, List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(prefix.stream(), command.stream()).toList());
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().put("LC_ALL", "C");
    return builder.directory(new File("/")).redirectErrorStream(true);
  }
}
