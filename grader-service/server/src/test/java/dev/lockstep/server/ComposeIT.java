package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.server.database.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Brings up the real docker-compose.yml, from the packaged jars, and grades through it. */
class ComposeIT {
  private final String project = "lockstep-test-" + Secrets.random().substring(0, 8);
  private final Map<String, String> environment = new HashMap<>();
  private Path noSettings;

  @Test
  void theClusterGradesAndOnlyWorkersReachTheEngine(@TempDir Path folder) throws IOException {
    assumeTrue(TestDatabase.engineAnswers(), "needs a Docker engine");
    noSettings = Files.createFile(folder.resolve("empty.env"));
    assertThat(compose("config").output()).contains("LOCKSTEP_DATABASE_PASSWORD", "Set ");

    int port = Ports.free().getPort();
    environment.put("LOCKSTEP_DATABASE_PASSWORD", Secrets.random());
    environment.put("LOCKSTEP_PORT", String.valueOf(port));
    environment.put("LOCKSTEP_IMAGE", "lockstep-test-service");
    environment.put("LOCKSTEP_THREADS", "1");
    environment.put("LOCKSTEP_BUILD_NETWORK", "host");
    Optional.ofNullable(System.getenv("DOCKER_HOST"))
        .ifPresent(host -> environment.put("LOCKSTEP_DOCKER_SOCKET", host.replace("unix://", "")));
    Path course = FaultTest.writeCourse(folder.resolve("course"), "cluster");
    try {
      compose("up", "--detach", "--build", "--scale", "worker=2").succeed();
      String token =
          compose("exec", "-T", "web", "lockstep", "admin", "admin", "--token").succeed().strip();
      compose(
              "run",
              "--rm",
              "-T",
              "--volume",
              course + ":/course:ro",
              "web",
              "load-course",
              "/course",
              "--instructor",
              "admin")
          .succeed();
      Client admin = new Client("http://127.0.0.1:" + port, null, null, token);
      Reply accepted =
          admin.upload(
              "/api/v1/courses/cluster/assignments/scanner/submissions",
              Samples.failingOn("beta").pack());

      assertThat(
              admin.report(accepted.expect(202).json().path("id").asLong()).path("score").asInt())
          .isEqualTo(75);
      assertThat(compose("exec", "-T", "web", "sh", "-c", "lockstep backup - >/dev/null").succeed())
          .contains("submissions: 1,", "secret.key: yes");

      await()
          .atMost(Duration.ofMinutes(3))
          .until(
              () -> inspect("{{.State.Health.Status}}", "ps", "--quiet"),
              List.of("healthy", "healthy", "healthy", "healthy")::equals);
      assertThat(admin.get("/actuator/prometheus").body()).contains("lockstep_workers 2.0");
      assertThat(inspect("{{.Mounts}}", "ps", "--quiet", "worker"))
          .hasSize(2)
          .allMatch(mounts -> mounts.contains("docker.sock"));
      assertThat(inspect("{{.Mounts}}", "ps", "--quiet", "web", "postgres"))
          .hasSize(2)
          .noneMatch(mounts -> mounts.contains("docker.sock"));
    } finally {
      compose("down", "--volumes");
    }
  }

  private List<String> inspect(String format, String... listing) {
    return compose(listing)
        .succeed()
        .lines()
        .map(id -> Programs.run("docker", "inspect", "--format", format, id).succeed().strip())
        .toList();
  }

  private Programs.Exit compose(String... arguments) {
    boolean plugin = Programs.run("docker", "compose", "version").status() == 0;
    List<String> command =
        new ArrayList<>(plugin ? List.of("docker", "compose") : List.of("docker-compose"));
    command.addAll(List.of("--env-file", noSettings.toString(), "--project-name", project));
    command.addAll(List.of(arguments));
    return Programs.run(RunningService.ROOT, environment, command);
  }
}
