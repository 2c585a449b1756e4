package dev.lockstep.server;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.cli.Lockstep;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;

/** The {@code lockstep} command: the harness's subcommands, and those that need a database. */
public final class Main {
  private Main() {}

  /** Runs a subcommand. */
  public static void main(String[] arguments) {
    CommandLine line =
        Lockstep.commandLine(
            new DemoCommand(),
            new ServeCommand(),
            new WorkerCommand(),
            new AdminCommand(),
            new LoadCourseCommand());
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
      String reason =
          file instanceof AccessDeniedException ? "permission denied" : file.getReason();
      return "Cannot use "
          + file.getFile()
          + ": "
          + requireNonNullElse(reason, "it is missing, or a file is in the way")
          + ".";
    }
    return String.valueOf(failure.getMessage());
  }
}
