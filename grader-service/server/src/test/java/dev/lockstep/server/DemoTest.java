package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.example.Examples;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DemoTest {
  private static final String SUBMISSIONS =
      "/api/v1/courses/compilers/assignments/tiny/submissions";

  @TempDir private Path folder;

  @Test
  void theDemoGradesKeepsItsDataThroughAKillAndLeavesNothingBehind() throws Exception {
    RunningService.requireSandbox().close();
    Path data = folder.resolve("the demo's data");
    int port = Ports.free().getPort();
    Client student;
    long id;
    try (Command demo = demo(port, data).printing("Ctrl-C")) {
      Path accounts = data.resolve("accounts.json");
      JsonNode logins = JsonMapper.shared().readTree(accounts);
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(accounts)))
          .isEqualTo("rw-------");
      assertThat(logins.findValuesAsString("role")).contains("student", "ta", "instructor");
      assertThat(logins.findValuesAsString("password")).doesNotHaveDuplicates();
      JsonNode login = logins.get(0);
      student =
          new Client(
              "http://127.0.0.1:" + port,
              login.path("username").asString(),
              login.path("password").asString(),
              login.path("token").asString());

      DatabaseAddress database = EmbeddedDatabase.running(data).orElseThrow();
      assertThatThrownBy(
              () -> new DatabaseAddress(database.url(), database.user(), "guess").connect())
          .hasMessageContaining("password authentication failed");
      assertThat(demo(port, folder.resolve("other")).ending(1).lines())
          .singleElement()
          .asString()
          .contains("--port");
      assertThat(demo(0, data).ending(1)).contains("Another Lockstep is using");

      id =
          student
              .upload(SUBMISSIONS, Examples.tiny(RunningService.ROOT).pack())
              .expect(202)
              .json()
              .path("id")
              .asLong();
      demo.kill();
    }

    try (Command demo = demo(port, data).printing("Ctrl-C")) {
      JsonNode report = student.report(id);
      assertThat(report.path("score").asInt())
          .isEqualTo(report.path("maxScore").asInt())
          .isPositive();
      assertThat(student.page("/courses/compilers/submissions/" + id).text()).contains("tokens");

      List<ProcessHandle> started = demo.process.descendants().toList();
      ProcessHandle postgres = postgresOf(data);
      assertThat(started).contains(postgres);
      demo.pressControlC();
      assertThat(postgres.isAlive()).isFalse();
      await()
          .atMost(Duration.ofSeconds(30))
          .until(
              () ->
                  started.stream()
                      .noneMatch(
                          process -> process.isAlive() && process.info().command().isPresent()));
      assertThat(demo.output()).doesNotContain("Exception");
    }
  }

  private Command demo(int port, Path data) throws IOException {
    return new Command(
        folder, Map.of("LOCKSTEP_LEASE_SECONDS", "5"), "demo", "--port", port, "--data", data);
  }

  static ProcessHandle postgresOf(Path data) throws IOException {
    String pid = Files.readAllLines(data.resolve("postgres/cluster/postmaster.pid")).get(0);
    return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
  }
}
