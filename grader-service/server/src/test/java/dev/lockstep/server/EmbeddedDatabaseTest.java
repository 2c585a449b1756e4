package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.security.auth.module.UnixSystem;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
  @Test
  void itComesBackFromAKillAtTheSameAddressWithWhatWasCommitted(@TempDir Path folder)
      throws Exception {
    Path olderPrograms = Files.createDirectories(folder.resolve("postgres/programs-older"));
    try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
      assertThat(olderPrograms).doesNotExist();
      DatabaseAddress address = database.address();
      try (Connection connection = address.connect()) {
        connection
            .createStatement()
            .execute("create table kept as select current_setting('fsync') as fsync");
      }

      ProcessHandle postgres = DemoTest.postgresOf(folder);
      List<ProcessHandle> helpers = postgres.descendants().toList();
      postgres.destroyForcibly();
      helpers.forEach(ProcessHandle::destroyForcibly);
      postgres.onExit().join();

      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreExceptions()
          .until(() -> kept(address), "on"::equals);
    }
    assertThat(EmbeddedDatabase.running(folder)).isEmpty();
  }

  @Test
  void anotherUsersDatabaseIsLeftAlone(@TempDir Path folder) throws Exception {
    Path theirs = folder.resolve("postgres");
    if (new UnixSystem().getUid() == 0) {
      Files.setAttribute(Files.createDirectory(theirs), "unix:uid", 1);
    } else {
      Files.createSymbolicLink(theirs, Path.of("/usr"));
    }
    assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
        .hasMessageContaining("Run this as that user");
  }

  private static String kept(DatabaseAddress address) throws SQLException {
    try (Connection connection = address.connect();
        ResultSet kept = connection.createStatement().executeQuery("select fsync from kept")) {
      kept.next();
      return kept.getString(1);
    }
  }
}
