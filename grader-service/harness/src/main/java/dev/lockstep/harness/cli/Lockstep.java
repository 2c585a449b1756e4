package dev.lockstep.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.sandbox.SandboxException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The top of the command line. */
@Command(
    name = "lockstep",
    description = "Grades compilers by comparing each phase with a reference compiler.",
    footer = "%nExample:%n  lockstep grade assignments/tiny examples/tiny/python",
    mixinStandardHelpOptions = true,
    versionProvider = Lockstep.Version.class,
    scope = ScopeType.INHERIT)
public final class Lockstep {
  private static final int INVALID_INPUT = 1;
  private static final int NO_SANDBOX = 3;

  private Lockstep() {}

  public static void main(String[] arguments) {
    // Libraries log through SLF4J, which would announce that nothing here listens.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    System.exit(execute(arguments));
  }

  /** Describing the other subcommands to picocli would slow the start of a grading. */
  static int execute(String... arguments) {
    if (arguments.length == 0 || !arguments[0].equals("grade")) {
      return commandLine().execute(arguments);
    }
    List<String> rest = List.of(arguments).subList(1, arguments.length);
    return lineOf(List.of(GradeCommand.expecting(rest))).execute(arguments);
  }

  /** The command line, with any further picocli commands beside the harness's own. */
  public static CommandLine commandLine(Object... moreCommands) {
    Stream<Object> own =
        Stream.of(
            new GradeCommand(),
            new CheckCommand(),
            new KitCommand(),
            new NewCommand(),
            new GenerateCommand(),
            new SimilarCommand());
    return lineOf(Stream.concat(own, Stream.of(moreCommands)).toList());
  }

  private static CommandLine lineOf(List<Object> commands) {
    var line = new CommandLine(new Lockstep());
    for (Object command : commands) {
      line.addSubcommand(command);
    }
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(System.out, true, UTF_8))
        .setErr(new PrintWriter(System.err, true, UTF_8))
        .setExecutionExceptionHandler(Lockstep::explain);
  }

  private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (failure instanceof InvalidAssignmentException) {
      command.getErr().println(failure.getMessage());
      return INVALID_INPUT;
    }
    if (failure instanceof RefusedException || failure instanceof SandboxException) {
      command.getErr().println("lockstep: " + failure.getMessage());
      return failure instanceof SandboxException ? NO_SANDBOX : INVALID_INPUT;
    }
    throw failure;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Lockstep.class.getPackage().getImplementationVersion();
      return new String[] {"lockstep " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
