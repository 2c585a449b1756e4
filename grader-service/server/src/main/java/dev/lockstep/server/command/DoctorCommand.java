package dev.lockstep.server.command;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.doctor.ClockChecks;
import dev.lockstep.server.doctor.DatabaseChecks;
import dev.lockstep.server.doctor.DiskChecks;
import dev.lockstep.server.doctor.Finding;
import dev.lockstep.server.doctor.SandboxChecks;
import dev.lockstep.server.startup.EnvironmentCheck;
import dev.lockstep.server.web.Formats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "doctor",
    description =
        "Checks the sandbox, its limits, the tools, the database,"
            + " the clock and the disk, and says how to fix what is wrong."
            + " Exits with 1 if a check fails.",
    footer = DatabaseOptions.ENVIRONMENT + "%nExample:%n  lockstep doctor")
final class DoctorCommand implements Callable<Integer> {
  @Mixin private DatabaseOptions database = new DatabaseOptions();

  @Option(
      names = "--sandbox",
      paramLabel = "KIND",
      description = "docker or bubblewrap. Default: the one that grading would use.")
  private Sandbox.@Nullable Kind kind;

  @Option(
      names = "--web-only",
      description = "Leave out the sandbox, for a machine that does not grade.")
  private boolean webOnly;

  private int failures;

  @Override
  public Integer call() {
    checkSettings();
    if (!webOnly) {
      SandboxChecks.run(kind, this::report, notice -> System.err.println("lockstep: " + notice));
    }
    checkDatabase();
    report(ClockChecks.synchronisation());
    report(DiskChecks.of(database.folder(), "choose another with --data"));
    report(
        DiskChecks.of(
            Path.of(System.getProperty("java.io.tmpdir")),
            "put -Djava.io.tmpdir=FOLDER in LOCKSTEP_JAVA_OPTIONS"));
    System.out.println(
        failures == 0 ? "No check failed." : Formats.count(failures, "check") + " failed.");
    return failures == 0 ? 0 : 1;
  }

  private void checkSettings() {
    try {
      EnvironmentCheck.run(System.getenv());
      report(
          Finding.ok(
              "settings",
              "They are valid. Java %d runs on %s, %s."
                  .formatted(
                      Runtime.version().feature(),
                      System.getProperty("os.name"),
                      System.getProperty("os.arch"))));
    } catch (IOException e) {
      report(Finding.failed("settings", String.valueOf(e.getMessage())));
    }
  }

  private void checkDatabase() {
    try {
      Optional<DatabaseAddress> running = database.running();
      (running.isPresent()
              ? DatabaseChecks.of(running.get())
              : List.of(DatabaseChecks.ofEmbedded()))
          .forEach(this::report);
    } catch (IOException e) {
      report(DatabaseChecks.unusable(String.valueOf(e.getMessage())));
    }
  }

  private void report(Finding finding) {
    System.out.println(finding);
    if (finding.level() == Finding.Level.FAILED) {
      failures++;
    }
  }
}
