package dev.lockstep.server.command;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.worker.Worker;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Option;

/** How a process grades. */
final class GradingOptions {
  @Option(
      names = "--sandbox",
      paramLabel = "KIND",
      description = "docker or bubblewrap. Default: Docker, if it is available.")
  private Sandbox.@Nullable Kind kind;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "How many submissions to grade at once. Default: one for each processor, from 2 to 8.")
  private int threads = Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));

  /** Tests the sandbox, so that a missing one stops the command before anything else starts. */
  Optional<Sandbox> sandbox(Node node, int leastThreads) throws SandboxException, IOException {
    if (threads < leastThreads || threads > 256) {
      throw Refusal.invalid("--threads must be from " + leastThreads + " to 256.");
    }
    return threads == 0 ? Optional.empty() : Optional.of(node.sandbox(kind));
  }

  void start(Node node, ApplicationContext application, Sandbox sandbox) throws IOException {
    node.add(() -> application.getBean(Worker.class).start(sandbox, threads));
  }
}
