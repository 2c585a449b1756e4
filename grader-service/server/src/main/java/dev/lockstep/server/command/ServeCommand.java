package dev.lockstep.server.command;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.startup.Application;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description =
        "Runs the service. With --threads 0 it needs no sandbox, and leaves grading to workers.",
    footer = DatabaseOptions.ENVIRONMENT + "%nExample:%n  lockstep serve --port 8080")
final class ServeCommand implements Callable<Integer> {
  @Mixin private DatabaseOptions database = new DatabaseOptions();
  @Mixin private GradingOptions grading = new GradingOptions();

  @Option(names = "--port", paramLabel = "N", description = "Default: 8080.")
  private int port = 8080;

  @Option(
      names = "--address",
      paramLabel = "HOST",
      description = "Where to listen. Default: 127.0.0.1.")
  private String host = "127.0.0.1";

  @Override
  public Integer call() throws IOException, SandboxException, InterruptedException {
    Node node = new Node();
    InetSocketAddress web = Node.freeAddress(host, port);
    Optional<Sandbox> sandbox = grading.sandbox(node, 0);
    DatabaseAddress address = database.own(node);
    ApplicationContext application =
        node.add(
            () ->
                Application.start(
                    address, web, Map.of("lockstep.data", database.folder().toString())));
    if (sandbox.isPresent()) {
      grading.start(node, application, sandbox.get());
    }
    System.out.println("Lockstep is serving on http://" + host + ":" + web.getPort());
    return Node.runUntilStopped();
  }
}
