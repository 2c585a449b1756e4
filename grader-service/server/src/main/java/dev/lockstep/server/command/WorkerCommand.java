package dev.lockstep.server.command;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.startup.Application;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "worker",
    description =
        "Grades queued submissions. Run as many as you like, on any machines that reach the database.",
    footer = DatabaseOptions.ENVIRONMENT + "%nExample:%n  lockstep worker --threads 4")
final class WorkerCommand implements Callable<Integer> {
  @Mixin private DatabaseOptions database = new DatabaseOptions();
  @Mixin private GradingOptions grading = new GradingOptions();

  @Override
  public Integer call() throws IOException, SandboxException, InterruptedException {
    Node node = new Node();
    DatabaseAddress address =
        database
            .running()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "Set LOCKSTEP_DATABASE_URL, or first start lockstep serve on "
                            + database.folder()
                            + "."));
    Sandbox sandbox = grading.sandbox(node, 1).orElseThrow();
    grading.start(node, node.add(() -> Application.start(address, null, Map.of())), sandbox);
    System.out.println(
        "Lockstep is grading with " + Formats.label(sandbox.kind()) + ", from " + address);
    return Node.runUntilStopped();
  }
}
