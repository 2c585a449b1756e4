package dev.lockstep.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.database.DatabaseAddress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.dao.DataAccessException;
import org.springframework.util.StreamUtils;

/** Writes a backup. The service may go on running. */
public final class Backup {
  private final ZipOutputStream zip;

  private Backup(ZipOutputStream zip) {
    this.zip = zip;
  }

  /** Writes the database and the data folder to a stream, which it leaves open. */
  public static Inventory write(DatabaseAddress database, Path data, OutputStream out)
      throws IOException {
    try (Connection connection = database.connect();
        var zip = new ZipOutputStream(StreamUtils.nonClosing(out))) {
      // Most of it is submissions, which are compressed already.
      zip.setLevel(Deflater.BEST_SPEED);
      var tables = new Tables(connection);
      String version =
          tables
              .schemaVersion()
              .orElseThrow(
                  () -> new IOException("Lockstep has stored nothing in " + database + "."));
      return new Backup(zip).write(version, tables, data);
    } catch (SQLException | DataAccessException e) {
      throw new IOException("Cannot read the database " + database + ": " + e.getMessage(), e);
    }
  }

  private Inventory write(String version, Tables tables, Path data)
      throws IOException, SQLException {
    entry(Layout.SCHEMA).write(version.getBytes(UTF_8));
    for (String table : tables.names()) {
      tables.copyOut(table, entry(Layout.TABLES + table));
    }
    for (Tables.Sequence sequence : tables.sequences()) {
      entry(Layout.SEQUENCES + sequence.name())
          .write(Long.toString(sequence.lastValue()).getBytes(UTF_8));
    }
    // After the tables, so that no repository is older than its submissions.
    List<Path> repositories = Bundles.repositoriesIn(data.resolve(Layout.REPOSITORIES));
    for (Path repository : repositories) {
      Bundles.write(repository, entry(data.relativize(repository).toString()));
    }
    for (String secret : Layout.SECRETS) {
      if (Files.exists(data.resolve(secret))) {
        Files.copy(data.resolve(secret), entry(secret));
      }
    }
    entry(Layout.END);
    return Inventory.of(tables, repositories.size(), data);
  }

  private OutputStream entry(String name) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    return StreamUtils.nonClosing(zip);
  }
}
