package dev.lockstep.server.doctor;

import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import dev.lockstep.server.database.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * Whether the database can keep Lockstep's data, and whether its clock agrees with this machine's.
 */
public final class DatabaseChecks {
  private static final int OLDEST_TRIED = 15;
  private static final int CONNECTIONS_OF_A_PROCESS = 17;

  private DatabaseChecks() {}

  private record Facts(
      int major, String encoding, boolean durable, boolean writable, int freeConnections) {}

  /** For a database that is running. */
  public static List<Finding> of(DatabaseAddress database) {
    try (Connection connection = database.connect()) {
      JdbcClient db = JdbcClient.create(new SingleConnectionDataSource(connection, true));
      Supplier<Instant> time =
          () -> db.sql("select clock_timestamp()").query(OffsetDateTime.class).single().toInstant();
      return List.of(fitness(database, db), ClockChecks.against(time, Clock.systemUTC()));
    } catch (SQLException | DataAccessException e) {
      return List.of(unusable(String.valueOf(e.getMessage())));
    }
  }

  /** For a database that cannot be reached. */
  public static Finding unusable(String reason) {
    return Finding.failed(
        "database",
        reason
            + "\nCheck that PostgreSQL runs, and check LOCKSTEP_DATABASE_URL, LOCKSTEP_DATABASE_USER and LOCKSTEP_DATABASE_PASSWORD.");
  }

  /**
   * Starts the embedded programs in a folder of their own, so that the real data is not touched.
   */
  public static Finding ofEmbedded() throws IOException {
    Path scratch = Files.createTempDirectory("lockstep-doctor");
    try {
      EmbeddedDatabase.start(scratch).close();
      return Finding.ok(
          "database",
          "The embedded PostgreSQL starts on this machine."
              + " The data folder's database is not running, and was not opened.");
    } catch (IOException e) {
      return Finding.failed(
          "database",
          e.getMessage()
              + "\nYou can use a PostgreSQL of your own, through LOCKSTEP_DATABASE_URL.");
    } finally {
      FileSystemUtils.deleteRecursively(scratch);
    }
  }

  private static Finding fitness(DatabaseAddress database, JdbcClient db) {
    Facts facts =
        db.sql(
                """
                select current_setting('server_version_num')::int / 10000 as major,
                  current_setting('server_encoding') as encoding,
                  current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off' as durable,
                  coalesce(has_schema_privilege(current_schema(), 'create'), false)
                    and current_setting('transaction_read_only') = 'off' as writable,
                  current_setting('max_connections')::int - (select sum(numbackends) from pg_stat_database) as free_connections
                """)
            .query(Facts.class)
            .single();
    if (!facts.writable()) {
      return Finding.failed(
          "database",
          "The user "
              + database.user()
              + " cannot make tables in "
              + database
              + ".\nMake it the database's owner, and name a server that is not read-only.");
    }
    if (!facts.encoding().equals("UTF8")) {
      return Finding.failed(
          "database",
          "Its encoding is "
              + facts.encoding()
              + ", which cannot store every name.\nMake a database with: createdb"
              + " --encoding=UTF8 --template=template0");
    }
    Optional<String> obstacle = Schema.obstacle(database);
    if (obstacle.isPresent()) {
      return Finding.failed("database", obstacle.get());
    }
    if (!facts.durable()) {
      return Finding.warning(
          "database",
          "A power cut could lose submissions.\nSet fsync and synchronous_commit to on.");
    }
    if (facts.freeConnections() < CONNECTIONS_OF_A_PROCESS) {
      return Finding.warning(
          "database",
          "It has room for "
              + facts.freeConnections()
              + " more connections, and a process uses up to "
              + CONNECTIONS_OF_A_PROCESS
              + ".\nRaise max_connections.");
    }
    return facts.major() < OLDEST_TRIED
        ? Finding.warning(
            "database",
            "PostgreSQL "
                + facts.major()
                + " has not been tested.\nUse "
                + OLDEST_TRIED
                + " or later.")
        : Finding.ok("database", "PostgreSQL " + facts.major() + " answers at " + database + ".");
  }
}
