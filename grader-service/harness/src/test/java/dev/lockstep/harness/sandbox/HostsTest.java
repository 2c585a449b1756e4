package dev.lockstep.harness.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Request;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Machines that differ from the one that the tests run on, made of stand-ins for what differs. */
class HostsTest {
  @TempDir private Path folder;

  private final List<String> notices = new CopyOnWriteArrayList<>();

  /** A program that comes first on the path. Under root, bubblewrap is started as nobody. */
  private Map<String, String> with(String program, String script) throws IOException {
    Files.writeString(folder.resolve(program), "#!/bin/sh\n" + script + "\n");
    for (Path path : List.of(folder, folder.resolve(program))) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("PATH", folder + ":" + System.getenv("PATH"));
    environment.put("DOCKER_CONFIG", folder.toString());
    return environment;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      loopback: Failed RTM_NEWADDR: Operation not permitted | apparmor_parser -r
      setting up uid map: Permission denied                 | apparmor_parser -r
      No permissions to create new namespace                | max_user_namespaces
      """)
  void aBlockedBubblewrapComesWithItsRemedy(String complaint, String remedy) throws IOException {
    Map<String, String> environment = with("bwrap", "echo 'bwrap: " + complaint + "' >&2; exit 1");

    assertThatThrownBy(() -> Sandbox.choose(Sandbox.Kind.BUBBLEWRAP, environment, notices::add))
        .hasMessageContainingAll(complaint, remedy);
  }

  @Test
  void aJdksSettingsAreFollowedThroughLinksAndIncludesButItsPasswordsAreNot() throws IOException {
    Path top = folder.toRealPath();
    Path security = Files.createDirectories(top.resolve("etc/conf/security/vendor"));
    Path policy =
        Files.writeString(top.resolve("policy.config"), "jdk.tls.disabledAlgorithms=SSLv3\n");
    Files.writeString(
        security.resolve("crypto.properties"), "# include /commented\ninclude " + policy + "\n");
    Files.writeString(
        Files.createDirectory(top.resolve("etc/conf/management")).resolve("jmxremote.password"),
        "x");
    Files.createSymbolicLink(
        Files.createDirectory(top.resolve("jdk")).resolve("conf"), top.resolve("etc/conf"));

    assertThat(JdkSettings.outside(top.resolve("jdk")))
        .containsExactly(
            Path.of("/etc/crypto-policies"), security.resolve("crypto.properties"), policy);
  }

  @Test
  void aJvmsHeapFollowsTheCasesLimitThroughOptionsThatEveryJavaHas() throws Exception {
    assumeTrue(HostPrograms.find("bwrap", System.getenv()).isPresent(), "needs bubblewrap");
    var request =
        new Request(
            Request.Kind.CASE,
            List.of(),
            List.of("java", "-XX:+PrintFlagsFinal", "-version"),
            new byte[0],
            new Budget(20_000, 40_000, 200, 1 << 20));

    try (Sandbox sandbox = Sandbox.choose(Sandbox.Kind.BUBBLEWRAP, notices::add);
        Session session = sandbox.open(Toolset.STANDARD, 200)) {
      CommandResult result = session.run(request);

      assertThat(new String(result.stdout(), UTF_8))
          .containsPattern(" MaxHeapSize += " + (140 << 20));
      assertThat(new String(result.stderr(), UTF_8))
          .contains("JAVA_TOOL_OPTIONS")
          .doesNotContain("MaxRAM");
    }
  }

  @Test
  void aDesktopEnginesSocketIsFoundUnderTheHomeFolder() throws IOException {
    Path home = folder.resolve("my home");
    Map<String, String> environment = Map.of("HOME", home.toString());
    assertThat(EngineAddress.usersOwn(environment)).isEmpty();

    Path socket =
        Files.createFile(
            Files.createDirectories(home.resolve(".docker/run")).resolve("docker.sock"));

    assertThat(EngineAddress.usersOwn(environment).map(EngineAddress::unix).map(URI::getPath))
        .contains(socket.toString());
  }

  @Test
  void anEnginesWarningsArePassedOnAndAPullUsesTheCredentialHelper() throws Exception {
    Map<String, String> environment =
        with(
            "docker-credential-vault",
            "[ \"$1 $(cat)\" = 'get images.example.edu' ] && echo '{\"Username\": \"ta\", \"Secret\": \"kept\"}'");
    Files.writeString(
        folder.resolve("config.json"),
        "{\"credsStore\": \"absent\", \"credHelpers\": {\"images.example.edu\": \"vault\"}}");
    List<String> logins = new CopyOnWriteArrayList<>();
    HttpServer engine = rootlessEngine(logins);
    environment.put("DOCKER_HOST", "tcp://127.0.0.1:" + engine.getAddress().getPort());
    environment.put("LOCKSTEP_SANDBOX_IMAGE", "images.example.edu/course/sandbox:1");
    try {
      assertThatThrownBy(() -> Sandbox.choose(Sandbox.Kind.DOCKER, environment, notices::add))
          .hasMessageContaining("did not start a container");
    } finally {
      engine.stop(0);
    }

    assertThat(logins)
        .singleElement()
        .asString()
        .contains("\"username\":\"ta\"", "\"password\":\"kept\"");
    assertThat(notices)
        .anyMatch(
            notice -> notice.contains("PIDs limit discarded") && notice.contains("cgroup v2"));
  }

  /** It pulls an image and makes a container without limits, which it then cannot start. */
  private static HttpServer rootlessEngine(List<String> logins) throws IOException {
    HttpServer engine = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    engine.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          String answer =
              switch (path) {
                case "/_ping", "/version" -> "{}";
                case "/containers/json" -> "[]";
                case "/images/create" -> {
                  logins.add(
                      new String(
                          Base64.getUrlDecoder()
                              .decode(exchange.getRequestHeaders().getFirst("X-Registry-Auth")),
                          UTF_8));
                  yield "{\"status\": \"Status: Downloaded newer image\"}";
                }
                case "/containers/create" ->
                    "{\"Id\": \"1\", \"Warnings\": [\"The cgroup is not mounted. PIDs limit discarded.\"]}";
                default -> "";
              };
          exchange.sendResponseHeaders(answer.isEmpty() ? 404 : 200, 0);
          exchange.getResponseBody().write(answer.getBytes(UTF_8));
          exchange.close();
        });
    engine.start();
    return engine;
  }

  @Test
  void anEngineIsReachedThroughSsh() throws Exception {
    String real = System.getenv().getOrDefault("DOCKER_HOST", "");
    assumeTrue(
        HostPrograms.find("docker", System.getenv()).isPresent()
            && new ProcessBuilder("docker", "version").start().waitFor() == 0,
        "needs the docker command and an engine");
    Map<String, String> environment =
        with(
            "ssh",
            "echo \"$*\" >"
                + folder
                + "/asked; shift 11; DOCKER_HOST='"
                + real
                + "' DOCKER_CONFIG= exec \"$@\"");
    environment.put("DOCKER_HOST", "ssh://grader@engine.invalid:2222");

    try (Sandbox sandbox = Sandbox.choose(Sandbox.Kind.DOCKER, environment, notices::add)) {
      assertThat(sandbox.missingTools()).isEmpty();
    }
    assertThat(folder.resolve("asked"))
        .content()
        .endsWith("-l grader -p 2222 -- engine.invalid docker system dial-stdio\n");
  }

  @Test
  void sshsOwnComplaintIsShown() throws IOException {
    Map<String, String> environment =
        with("ssh", "echo 'Host key verification failed.' >&2; exit 255");
    environment.put("DOCKER_HOST", "ssh://engine.invalid");

    assertThatThrownBy(() -> Sandbox.choose(Sandbox.Kind.DOCKER, environment, notices::add))
        .hasMessage(
            "No Docker engine answers at ssh://engine.invalid: Host key verification failed.");
  }
}
