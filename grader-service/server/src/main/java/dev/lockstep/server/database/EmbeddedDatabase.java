package dev.lockstep.server.database;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * A PostgreSQL server on a permanent folder, open to this machine alone and only with the password
 * that is kept in the folder. The launcher of the library that supplies the programs is made for
 * tests: it trusts every local user and turns fsync off. So they are run from here.
 */
public final class EmbeddedDatabase implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
  private static final String USER = "lockstep";

  private final Path folder;
  private final FileChannel lock;
  private final PostgresPrograms programs;
  private @Nullable Process server;

  private EmbeddedDatabase(Path folder, FileChannel lock) throws IOException {
    this.folder = folder;
    this.lock = lock;
    this.programs = PostgresPrograms.in(folder);
  }

  /** Starts the server, first making its files or recovering from a crash if necessary. */
  public static EmbeddedDatabase start(Path dataFolder) throws IOException {
    refuseAnotherUsers(dataFolder);
    Files.createDirectories(dataFolder.resolve("postgres"));
    Path folder = dataFolder.resolve("postgres").toRealPath();
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new IOException("Another Lockstep is using the data folder " + dataFolder + ".");
      }
      EmbeddedDatabase database = new EmbeddedDatabase(folder, lock);
      database.initialise();
      database.stop();
      database.launch();
      database.watch();
      return database;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Whether a server has been set up in a data folder. */
  public static boolean existsIn(Path dataFolder) {
    return Files.isDirectory(cluster(dataFolder.resolve("postgres")));
  }

  /** Root could start it, but would leave files that its owner cannot use. */
  private static void refuseAnotherUsers(Path dataFolder) throws IOException {
    Path folder = dataFolder.resolve("postgres");
    if (Files.exists(folder)
        && !PostgresPrograms.mayUseFilesOf((Integer) Files.getAttribute(folder, "unix:uid"))) {
      throw new IOException(
          "The database in "
              + dataFolder
              + " belongs to "
              + Files.getOwner(folder).getName()
              + ". Run this as that user.");
    }
  }

  /** The address of the server that is running on a data folder, if one is. */
  public static Optional<DatabaseAddress> running(Path dataFolder) throws IOException {
    if (!Files.isDirectory(dataFolder.resolve("postgres"))) {
      return Optional.empty();
    }
    Path folder = dataFolder.resolve("postgres").toRealPath();
    return isRunning(folder) ? Optional.of(address(folder)) : Optional.empty();
  }

  /** Where the server listens. */
  public DatabaseAddress address() throws IOException {
    return address(folder);
  }

  private static DatabaseAddress address(Path folder) throws IOException {
    String port = Files.readAllLines(pidFile(folder)).get(3).strip();
    return new DatabaseAddress(
        "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
        USER,
        Files.readString(folder.resolve("password")));
  }

  /**
   * The cluster takes its name only when it is complete, so an interrupted start leaves no broken
   * cluster.
   */
  private void initialise() throws IOException {
    if (Files.isDirectory(cluster(folder))) {
      return;
    }
    Path draft = folder.resolve("cluster-draft");
    Path password = folder.resolve("password");
    FileSystemUtils.deleteRecursively(draft);
    Secrets.writePrivately(password, Secrets.random());
    programs.share(password);
    programs.run(
        "initdb",
        "--pgdata=" + draft,
        "--username=" + USER,
        "--pwfile=" + password,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C");
    Files.move(draft, cluster(folder));
  }

  private void launch() throws IOException {
    Path settings = cluster(folder).resolve("postgresql.auto.conf");
    Matcher last = Pattern.compile("port = (\\d+)").matcher(Files.readString(settings));
    int port = freePort(last.find() ? Integer.parseInt(last.group(1)) : 0);
    Secrets.writePrivately(
        settings,
        "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\nport = " + port + "\n");
    programs.share(settings);
    Path log = folder.resolve("log");
    server = programs.startServer(cluster(folder), log);
    while (!isReady()) {
      if (!server.isAlive()) {
        throw new IOException("The embedded database did not start. See " + log + ".");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
  }

  /** Starts the server again whenever it dies, as when the kernel runs short of memory. */
  private void watch() {
    Thread watch =
        new Thread(
            () -> {
              while (lock.isOpen()) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                revive();
              }
            },
            "database-watch");
    watch.setDaemon(true);
    watch.start();
  }

  private synchronized void revive() {
    if (lock.isOpen() && server != null && !server.isAlive()) {
      LOG.warn("The embedded database has stopped, and is being started again.");
      try {
        stop();
        launch();
      } catch (IOException e) {
        LOG.warn(e.getMessage());
      }
    }
  }

  /** The last line of the file gives the server's state, which is what pg_ctl reads too. */
  private boolean isReady() throws IOException {
    try {
      return Files.readString(pidFile(folder)).strip().endsWith("\nready");
    } catch (NoSuchFileException notYet) {
      return false;
    }
  }

  /** The same as last time if it is free, so that workers find the server again. */
  private static int freePort(int preferred) throws IOException {
    try (ServerSocket free = new ServerSocket(preferred, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    } catch (BindException taken) {
      if (preferred == 0) {
        throw taken;
      }
      return freePort(0);
    }
  }

  /** Also stops a server that outlived a killed Lockstep, and forgets one that was killed. */
  private void stop() throws IOException {
    if (isRunning(folder) || (server != null && server.isAlive())) {
      programs.run("pg_ctl", "stop", "-w", "-m", "fast", "-D", cluster(folder).toString());
    }
    if (server != null) {
      server.onExit().join();
    }
    Files.deleteIfExists(pidFile(folder));
  }

  /** After a reboot the recorded process id may belong to anything, so its command is checked. */
  private static boolean isRunning(Path folder) throws IOException {
    if (!Files.exists(pidFile(folder))) {
      return false;
    }
    return Files.readAllLines(pidFile(folder)).stream()
        .findFirst()
        .filter(line -> line.matches("\\d{1,10}"))
        .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
        .filter(process -> PostgresPrograms.isServer(process, cluster(folder)))
        .isPresent();
  }

  private static Path cluster(Path folder) {
    return folder.resolve("cluster");
  }

  private static Path pidFile(Path folder) {
    return cluster(folder).resolve("postmaster.pid");
  }

  @Override
  public synchronized void close() throws IOException {
    try (lock) {
      if (lock.isOpen()) {
        stop();
      }
    }
  }
}
