package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.server.database.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code lockstep} command in a process of its own. */
final class Command implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  final Process process;
  private final Path log;

  /** It leads a process group, as in a terminal, so that Ctrl-C can be sent to all of it. */
  Command(Path folder, Map<String, String> environment, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Programs.require("setsid").toString(), "env", "--default-signal=INT"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-Dlockstep.root=" + RunningService.ROOT));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    log = Files.createTempFile(folder, "command", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().remove("LOCKSTEP_DATABASE_URL");
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** The environment that names a database. */
  static Map<String, String> using(DatabaseAddress database) {
    return Map.of(
        "LOCKSTEP_DATABASE_URL", database.url(),
        "LOCKSTEP_DATABASE_USER", database.user(),
        "LOCKSTEP_DATABASE_PASSWORD", database.password());
  }

  String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Command printing(String text) {
    await().atMost(PATIENCE).until(() -> !process.isAlive() || output().contains(text));
    assertThat(output()).contains(text);
    return this;
  }

  /** All that it printed by the time that it ended. */
  String ending(int status) {
    await().atMost(PATIENCE).until(() -> !process.isAlive());
    assertThat(process.exitValue()).as(output()).isEqualTo(status);
    return output();
  }

  void pressControlC() {
    Programs.run("bash", "-c", "kill -INT -- -" + process.pid()).succeed();
    ending(130);
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    await().atMost(PATIENCE).until(() -> !process.isAlive());
  }
}
