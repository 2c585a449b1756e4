package dev.lockstep.server.database;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a database's tables up to date with the migrations in {@code db/}. */
public final class Schema {
  /** Flyway's record of the migrations that have been applied. */
  public static final String HISTORY = "flyway_schema_history";

  private static final String FOREIGN_TABLES =
      "it contains another program's tables. Give Lockstep a database of its own.";

  private Schema() {}

  /** Applies every migration that the database lacks. */
  public static void migrate(DatabaseAddress database) throws IOException {
    migrate(database, MigrationVersion.LATEST);
  }

  /** Applies those up to a version, which is how an older release's backup finds its tables. */
  public static void migrateTo(DatabaseAddress database, String version) throws IOException {
    migrate(database, MigrationVersion.fromVersion(version));
  }

  private static void migrate(DatabaseAddress database, MigrationVersion target)
      throws IOException {
    try {
      MigrationInfo[] migrations = settings(database).load().info().all();
      if (isFromANewerRelease(migrations)) {
        throw new IOException(upgraded(database));
      }
      if (!target.isPredefined()
          && Arrays.stream(migrations).noneMatch(known -> target.equals(known.getVersion()))) {
        throw new IOException("The backup is from a newer Lockstep. Restore it with that version.");
      }
      settings(database).target(target).load().migrate();
    } catch (FlywayException e) {
      throw new IOException("Cannot set up the tables in " + database + ": " + reason(e), e);
    }
  }

  /** What would keep this release from using a database, found without changing it. */
  public static Optional<String> obstacle(DatabaseAddress database) {
    try {
      var info = settings(database).load().info();
      if (isFromANewerRelease(info.all())) {
        return Optional.of(upgraded(database));
      }
      return info.applied().length == 0
              && Boolean.FALSE.equals(info.getInfoResult().allSchemasEmpty)
          ? Optional.of("Cannot set up the tables in " + database + ": " + FOREIGN_TABLES)
          : Optional.empty();
    } catch (FlywayException e) {
      return Optional.of("Cannot read the tables in " + database + ": " + reason(e));
    }
  }

  private static boolean isFromANewerRelease(MigrationInfo[] migrations) {
    return Arrays.stream(migrations).anyMatch(migration -> !migration.getState().isResolved());
  }

  private static String upgraded(DatabaseAddress database) {
    return "The database "
        + database
        + " has been upgraded by a newer Lockstep. Run that version, or restore a backup.";
  }

  private static FluentConfiguration settings(DatabaseAddress database) {
    return Flyway.configure().dataSource(database.url(), database.user(), database.password());
  }

  /** Flyway's own messages are many lines long, and advise settings that Lockstep does not have. */
  private static String reason(FlywayException failure) {
    Throwable cause = failure;
    while (!(cause instanceof SQLException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = String.valueOf(cause.getMessage()).strip();
    return message.contains("non-empty schema")
        ? FOREIGN_TABLES
        : message.lines().findFirst().orElse("");
  }
}
