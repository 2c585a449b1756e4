package dev.lockstep.harness.cli;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.files.Resources;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Starts an assignment: a small valid one, with the settings explained.",
    footer = "%nExample:%n  lockstep new assignments/scanner-2")
final class NewCommand extends Subcommand {
  private static final List<String> TEMPLATE =
      List.of(
          "assignment.yml", "handout.md", "tests/basics/sum.tny", "tests/corners/no-spaces.tny");

  @Parameters(paramLabel = "FOLDER", description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Override
  public Integer call() throws RefusedException {
    var files = new TreeMap<String, FileTree.File>();
    TEMPLATE.forEach(
        path -> files.put(path, new FileTree.File(Resources.require("new/" + path), false)));
    write(folder, new FileTree(files));
    out()
        .println(
            "Started "
                + folder
                + ". Edit assignment.yml, add tests, then run 'lockstep check' on it.");
    return 0;
  }
}
