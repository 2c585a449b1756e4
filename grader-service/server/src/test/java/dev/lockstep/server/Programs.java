package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Outside programs. A test that needs one that is missing is skipped, by its name. */
final class Programs {
  private Programs() {}

  /** How a program ended, with both of its outputs. */
  record Exit(int status, String output) {
    String succeed() {
      assertThat(status).as(output).isZero();
      return output;
    }
  }

  static Path require(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> Assumptions.abort("needs " + name));
  }

  static Exit run(Path folder, Map<String, String> environment, List<String> command) {
    require(command.get(0));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Exit(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Exit run(String... command) {
    return run(RunningService.ROOT, Map.of(), List.of(command));
  }
}
