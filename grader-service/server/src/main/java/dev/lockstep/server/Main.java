package dev.lockstep.server;

import dev.lockstep.harness.cli.Lockstep;
import dev.lockstep.harness.files.FileTrouble;
import dev.lockstep.server.command.Commands;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;

/** The {@code lockstep} command: the harness's subcommands, and those that need a database. */
public final class Main {
  private Main() {}

  /** Runs a subcommand. */
  public static void main(String[] arguments) {
    CommandLine line = Lockstep.commandLine(Commands.all().toArray());
    CommandLine.IExecutionExceptionHandler others = line.getExecutionExceptionHandler();
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (failure instanceof Refusal || failure instanceof IOException) {
            command.getErr().println("lockstep: " + explain(failure));
            return 1;
          }
          return others.handleExecutionException(failure, command, parsed);
        });
    System.exit(line.execute(arguments));
  }

  private static String explain(Exception failure) {
    if (failure instanceof FileSystemException file) {
      return "Cannot use " + file.getFile() + ": " + FileTrouble.reason(file) + ".";
    }
    return String.valueOf(failure.getMessage());
  }
}
