package dev.lockstep.server.command;

import java.util.List;

/** The subcommands that need a database. */
public final class Commands {
  private Commands() {}

  /** New picocli commands, in the order of the help text. */
  public static List<Object> all() {
    return List.of(
        new DemoCommand(),
        new ServeCommand(),
        new WorkerCommand(),
        new DoctorCommand(),
        new AdminCommand(),
        new LoadCourseCommand(),
        new BackupCommand(),
        new RestoreCommand());
  }
}
