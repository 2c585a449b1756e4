package dev.lockstep.server.command;

import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Finds the database: the one that the environment names, or else the embedded one. */
final class DatabaseOptions {
  static final String ENVIRONMENT =
      "%nThe database is the one that LOCKSTEP_DATABASE_URL, LOCKSTEP_DATABASE_USER and"
          + " LOCKSTEP_DATABASE_PASSWORD name, or else an embedded one in the data folder.%n";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: LOCKSTEP_DATA, or else ~/.lockstep/data.")
  private Path data = defaultFolder();

  private static Path defaultFolder() {
    String named = System.getenv().getOrDefault("LOCKSTEP_DATA", "");
    return named.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".lockstep", "data")
        : Path.of(named);
  }

  Path folder() {
    return data.toAbsolutePath();
  }

  /** For the process that owns the embedded database: starts it. */
  DatabaseAddress own(Node node) throws IOException {
    Optional<DatabaseAddress> external = external();
    if (external.isPresent()) {
      return external.get();
    }
    boolean isNew = !EmbeddedDatabase.existsIn(data);
    DatabaseAddress address = node.add(() -> EmbeddedDatabase.start(data)).address();
    if (isNew) {
      System.err.println("lockstep: made a new database in " + folder());
    }
    return address;
  }

  /**
   * Refuses a folder that cannot be the service's: a backup of it would be incomplete, with no
   * warning.
   */
  void requireTheServicesFolder() throws IOException {
    boolean keyIsElsewhere = !System.getenv().getOrDefault("LOCKSTEP_SECRET_KEY", "").isEmpty();
    boolean used =
        external().isEmpty()
            ? EmbeddedDatabase.existsIn(data)
            : Files.exists(data.resolve("secret.key"))
                || (keyIsElsewhere && Files.isDirectory(data));
    if (!used) {
      throw new IOException(
          folder()
              + " is not a service's data folder. Give the web process's data folder with --data.");
    }
  }

  /** For a short command: uses the embedded database if it is running, and starts it if not. */
  DatabaseAddress borrow(Node node) throws IOException {
    Optional<DatabaseAddress> running = running();
    return running.isPresent() ? running.get() : own(node);
  }

  /** The database, if another process runs it. */
  Optional<DatabaseAddress> running() throws IOException {
    Optional<DatabaseAddress> external = external();
    return external.isPresent() ? external : EmbeddedDatabase.running(data);
  }

  private static Optional<DatabaseAddress> external() throws IOException {
    Map<String, String> environment = System.getenv();
    String url = environment.getOrDefault("LOCKSTEP_DATABASE_URL", "");
    if (url.isEmpty()) {
      return Optional.empty();
    }
    if (!url.startsWith("jdbc:postgresql://") || url.replaceFirst("\\?.*", "").contains("@")) {
      throw new IOException(
          "LOCKSTEP_DATABASE_URL must look like jdbc:postgresql://HOST:5432/DATABASE.");
    }
    String user = environment.getOrDefault("LOCKSTEP_DATABASE_USER", "");
    DatabaseAddress address =
        new DatabaseAddress(
            url,
            user.isEmpty() ? "lockstep" : user,
            environment.getOrDefault("LOCKSTEP_DATABASE_PASSWORD", ""));
    try {
      address.connect().close();
    } catch (SQLException e) {
      String reason =
          e.getCause() instanceof UnknownHostException
              ? "its host is not known."
              : String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new IOException("Cannot use the database " + address + ": " + reason, e);
    }
    return Optional.of(address);
  }
}
