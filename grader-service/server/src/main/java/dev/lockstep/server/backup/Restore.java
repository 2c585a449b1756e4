package dev.lockstep.server.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.Schema;
import dev.lockstep.server.database.Secrets;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.eclipse.jgit.errors.TransportException;
import org.springframework.dao.DataAccessException;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.StreamUtils;

/** Reads a backup into an empty database and data folder. If it fails, both are still empty. */
public final class Restore {
  private static final int MAX_TEXT_BYTES = 1 << 20;

  private final ZipInputStream zip;
  private final Tables tables;
  private final Path data;
  private final Path draft;
  private int repositories;

  private Restore(ZipInputStream zip, Tables tables, Path data) {
    this.zip = zip;
    this.tables = tables;
    this.data = data;
    this.draft = data.resolve("restore-draft");
  }

  /** Loads the tables as they were in the backup's release. The next start migrates them. */
  public static Inventory read(InputStream backup, DatabaseAddress database, Path data)
      throws IOException {
    try (var zip = new ZipInputStream(backup);
        Connection connection = database.connect()) {
      ZipEntry first = zip.getNextEntry();
      String version = first != null && first.getName().equals(Layout.SCHEMA) ? text(zip) : "";
      if (!version.matches("[0-9]+(\\.[0-9]+)*")) {
        throw new IOException("This is not a file that 'lockstep backup' wrote.");
      }
      var tables = new Tables(connection);
      refuseToOverwrite(tables, version, data);
      connection.rollback();
      Schema.migrateTo(database, version);
      return new Restore(zip, tables, data).allOrNothing(connection);
    } catch (ZipException | EOFException e) {
      throw new IOException("The backup is damaged or incomplete. Nothing was restored.", e);
    } catch (SQLException | DataAccessException | TransportException | NumberFormatException e) {
      throw new IOException(
          "The backup cannot be loaded, so nothing was restored: "
              + Printable.line(String.valueOf(e.getMessage())),
          e);
    }
  }

  /** A restore that failed leaves empty tables of its version behind, and may be tried again. */
  private static void refuseToOverwrite(Tables tables, String version, Path data)
      throws IOException, SQLException {
    Optional<String> present = tables.schemaVersion();
    boolean used = present.isPresent() && !present.get().equals(version);
    for (String table : tables.names()) {
      used |= tables.count(table) > 0;
    }
    if (used) {
      throw new IOException(
          "The database is not empty, and a restore overwrites nothing."
              + " Name a new database or data folder.");
    }
    for (Path path : Layout.pathsIn(data)) {
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new IOException(
            path + " already exists, and a restore overwrites nothing. Name a new data folder.");
      }
    }
  }

  /** Files wait in a draft folder, so that even a killed restore leaves none in place. */
  private Inventory allOrNothing(Connection connection) throws IOException, SQLException {
    FileSystemUtils.deleteRecursively(draft);
    Files.createDirectories(draft);
    try {
      Runnable putKeysBack = tables.dropForeignKeys();
      for (String name = nextName(); !name.equals(Layout.END); name = nextName()) {
        load(name);
      }
      putKeysBack.run();
      tables.analyse();
      Inventory inventory = Inventory.of(tables, repositories, draft);
      connection.commit();
      for (Path path : Layout.pathsIn(draft)) {
        if (Files.exists(path)) {
          Files.move(path, data.resolve(draft.relativize(path)));
        }
      }
      return inventory;
    } finally {
      FileSystemUtils.deleteRecursively(draft);
    }
  }

  /** Moving on also checks the last entry against its checksum. */
  private String nextName() throws IOException {
    ZipEntry entry = zip.getNextEntry();
    if (entry == null) {
      throw new EOFException();
    }
    return entry.getName();
  }

  private void load(String name) throws IOException, SQLException {
    if (name.startsWith(Layout.TABLES)) {
      tables.copyIn(name.substring(Layout.TABLES.length()), zip);
    } else if (name.startsWith(Layout.SEQUENCES)) {
      tables.set(
          new Tables.Sequence(
              name.substring(Layout.SEQUENCES.length()), Long.parseLong(text(zip))));
    } else if (name.matches(Layout.REPOSITORIES + "\\w+/\\w+\\.git")) {
      Bundles.read(StreamUtils.nonClosing(zip), draft.resolve(name));
      repositories++;
    } else if (Layout.SECRETS.contains(name)) {
      Secrets.writePrivately(draft.resolve(name), text(zip));
    } else {
      throw new ZipException("an unknown entry");
    }
  }

  private static String text(InputStream entry) throws IOException {
    return new String(entry.readNBytes(MAX_TEXT_BYTES), UTF_8);
  }
}
