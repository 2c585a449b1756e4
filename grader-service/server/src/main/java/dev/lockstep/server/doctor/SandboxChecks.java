package dev.lockstep.server.doctor;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.sandbox.Trials;
import dev.lockstep.server.web.Formats;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Whether a sandbox starts, enforces its limits and has the tools that students are promised. */
public final class SandboxChecks {
  private static final Map<String, String> PACKAGES = Map.of("javac", "default-jdk-headless");

  private SandboxChecks() {}

  /** Reports each finding as it is made, since the first use of Docker takes minutes. */
  public static void run(
      Sandbox.@Nullable Kind kind, Consumer<Finding> report, Consumer<String> progress) {
    try (Sandbox sandbox = Sandbox.choose(kind, progress)) {
      report.accept(
          Finding.ok("sandbox", Formats.label(sandbox.kind()) + " starts, with no network."));
      report.accept(limits(sandbox));
      sandbox.warnings().forEach(warning -> report.accept(Finding.warning("limits", warning)));
      report.accept(tools(sandbox));
    } catch (SandboxException e) {
      report.accept(
          Finding.failed(
              "sandbox",
              e.getMessage()
                  + "\nSee docs/settings.md to choose a sandbox. A web process that does not grade needs none: use --web-only."));
    }
  }

  private static Finding limits(Sandbox sandbox) throws SandboxException {
    List<String> broken = Trials.limitsNotHeld(sandbox);
    return broken.isEmpty()
        ? Finding.ok("limits", "These are enforced: " + String.join(", ", Trials.limits()) + ".")
        : Finding.failed(
            "limits",
            "These were not enforced: "
                + String.join(", ", broken)
                + ".\nTry the other sandbox with --sandbox, or Docker without LOCKSTEP_DOCKER_RUNTIME.");
  }

  private static Finding tools(Sandbox sandbox) throws SandboxException {
    boolean docker = sandbox.kind() == Sandbox.Kind.DOCKER;
    List<String> missing = sandbox.missingTools();
    if (!missing.isEmpty()) {
      String packages =
          missing.stream().map(tool -> PACKAGES.getOrDefault(tool, tool)).collect(joining(" "));
      return Finding.failed(
          "tools",
          "The sandbox does not have "
              + String.join(", ", missing)
              + ".\n"
              + (docker
                  ? "Add these packages to the image in LOCKSTEP_SANDBOX_IMAGE: "
                  : "Run: sudo apt-get install ")
              + packages);
    }
    return Trials.javaTrouble(sandbox)
        .map(
            trouble ->
                Finding.failed(
                    "tools",
                    "A Java program does not run in the sandbox. "
                        + trouble
                        + "\n"
                        + (docker
                            ? "Use an image with another JDK."
                            : "Set JAVA_HOME to another JDK.")))
        .orElse(Finding.ok("tools", "All are there, and a Java program builds and runs."));
  }
}
