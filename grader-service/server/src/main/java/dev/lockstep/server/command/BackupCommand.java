package dev.lockstep.server.command;

import dev.lockstep.server.backup.Backup;
import dev.lockstep.server.backup.Inventory;
import dev.lockstep.server.database.DatabaseAddress;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Writes everything that the service has stored to one file, even while it runs.",
    footer = DatabaseOptions.ENVIRONMENT + "%nExample:%n  lockstep backup monday.zip")
final class BackupCommand implements Callable<Integer> {
  @Mixin private DatabaseOptions database = new DatabaseOptions();

  @Parameters(paramLabel = "FILE", description = "A new file, or - for standard output.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    boolean toOutput = file.toString().equals("-");
    if (!toOutput && Files.exists(file)) {
      throw new IOException(file + " exists, and a backup overwrites nothing. Name a new file.");
    }
    database.requireTheServicesFolder();
    DatabaseAddress address = database.borrow(new Node());
    Inventory inventory =
        toOutput ? write(address, new FileOutputStream(FileDescriptor.out)) : writeFile(address);
    System.err.println("Backed up " + database.folder() + " and its database. " + inventory);
    return 0;
  }

  /**
   * Only its owner can read the file. It gets its name only once it is complete and on the disk.
   */
  private Inventory writeFile(DatabaseAddress address) throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
    Path draft = Files.createTempFile(folder, ".backup", ".part");
    draft.toFile().deleteOnExit();
    try (var out = new FileOutputStream(draft.toFile())) {
      Inventory inventory = write(address, out);
      out.getFD().sync();
      Files.move(draft, file);
      return inventory;
    }
  }

  private Inventory write(DatabaseAddress address, FileOutputStream out) throws IOException {
    var buffered = new BufferedOutputStream(out, 1 << 16);
    Inventory inventory = Backup.write(address, database.folder(), buffered);
    buffered.flush();
    return inventory;
  }
}
