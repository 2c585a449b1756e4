package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.Schema;
import dev.lockstep.server.startup.EnvironmentCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stops the service from starting gets one line that names the cause. */
@ExtendWith(RunningService.Shared.class)
class StartUpTest {
  @TempDir private Path folder;

  @Test
  void aDatabaseThatCannotBeReached() throws IOException {
    String url = "jdbc:postgresql://127.0.0.1:" + Ports.free().getPort() + "/none";
    assertThat(refusal(Map.of("LOCKSTEP_DATABASE_URL", url + "?password=hush"), folder))
        .contains(url, "refused")
        .doesNotContain("hush");
  }

  @Test
  void aDataFolderThatCannotBeMade() throws IOException {
    Path file = Files.createFile(folder.resolve("a file"));
    assertThat(refusal(Map.of(), file)).contains("Cannot use " + file);
  }

  @Test
  void aSettingThatAPartOfTheApplicationRefuses(RunningService service) throws IOException {
    var environment = new HashMap<>(Command.using(service.bean(DatabaseAddress.class)));
    environment.put("LOCKSTEP_SECRET_KEY", "short");
    assertThat(refusal(environment, folder)).contains("LOCKSTEP_SECRET_KEY needs at least 32");
  }

  @ParameterizedTest
  @CsvSource({
    "LOCKSTEP_PUBLIC_URL, lockstep.example.edu, an address with no path",
    "LOCKSTEP_PUBLIC_URL, https://example.edu/lockstep, an address with no path",
    "LOCKSTEP_LEASE_SECONDS, 0, a number from 5",
    "LOCKSTEP_OIDC_ISSUER, https://login.example.edu/realm, LOCKSTEP_OIDC_CLIENT_ID must be too"
  })
  void aMalformedSetting(String variable, String value, String complaint) {
    assertThatThrownBy(() -> EnvironmentCheck.run(Map.of(variable, value)))
        .hasMessageContainingAll(variable, complaint);
  }

  @Test
  void aDatabaseThatIsNotThisReleases(RunningService service) throws Exception {
    DatabaseAddress server = service.bean(DatabaseAddress.class);
    execute(server, "create database other");
    var other =
        new DatabaseAddress(
            server.url().replaceFirst("/\\w+(\\?|$)", "/other$1"),
            server.user(),
            server.password());

    execute(other, "create table recipes ()");
    assertThatThrownBy(() -> Schema.migrate(other))
        .hasMessageContaining("another program's tables");

    execute(other, "drop table recipes");
    Schema.migrate(other);
    execute(
        other,
        "insert into flyway_schema_history"
            + " values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'x', now(), 1, true)");
    assertThatThrownBy(() -> Schema.migrate(other)).hasMessageContaining("by a newer Lockstep");
  }

  private static void execute(DatabaseAddress database, String sql) throws SQLException {
    try (Connection connection = database.connect()) {
      connection.createStatement().execute(sql);
    }
  }

  private String refusal(Map<String, String> environment, Path data) throws IOException {
    String output =
        new Command(folder, environment, "serve", "--port", 0, "--threads", 0, "--data", data)
            .ending(1);
    assertThat(output).hasLineCount(1);
    return output;
  }
}
