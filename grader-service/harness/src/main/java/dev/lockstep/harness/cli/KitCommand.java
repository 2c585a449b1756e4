package dev.lockstep.harness.cli;

import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.kit.Kit;
import dev.lockstep.harness.sandbox.SandboxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "kit",
    description =
        "Exports a kit for students: the handout, the starter, "
            + "and the visible tests with their answers.",
    footer = "%nExample:%n  lockstep kit assignments/tiny tiny-kit.zip")
final class KitCommand extends Subcommand {
  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Parameters(
      index = "1",
      paramLabel = "TARGET",
      description = "A new folder, or a name that ends in .zip.")
  private Path target = Path.of("");

  @Override
  public Integer call() throws RefusedException, InvalidAssignmentException, SandboxException {
    FileTree kit;
    try (AssignmentOptions given = options) {
      kit = Kit.of(given.suite(given.assignment(), err()));
    }
    if (target.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      if (Files.exists(target)) {
        throw new RefusedException(target + " exists. Name a new file.");
      }
      write(target, kit.pack());
    } else {
      write(target, kit);
    }
    out().println("Wrote " + kit.paths().size() + " files to " + target + ".");
    return 0;
  }
}
