package dev.lockstep.server.command;

import dev.lockstep.server.backup.Inventory;
import dev.lockstep.server.backup.Restore;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = "Loads a backup into a new database and data folder. It overwrites nothing.",
    footer =
        DatabaseOptions.ENVIRONMENT + "%nExample:%n  lockstep restore monday.zip --data restored")
final class RestoreCommand implements Callable<Integer> {
  @Mixin private DatabaseOptions database = new DatabaseOptions();

  @Parameters(paramLabel = "FILE", description = "The backup, or - for standard input.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    try (InputStream backup =
        new BufferedInputStream(
            file.toString().equals("-") ? System.in : Files.newInputStream(file), 1 << 16)) {
      Inventory inventory = Restore.read(backup, database.own(new Node()), database.folder());
      System.err.println("Restored " + database.folder() + " and its database. " + inventory);
    }
    return 0;
  }
}
