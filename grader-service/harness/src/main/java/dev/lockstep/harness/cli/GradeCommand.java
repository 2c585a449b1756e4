package dev.lockstep.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.diagnose.Diagnoser;
import dev.lockstep.harness.diagnose.History;
import dev.lockstep.harness.diagnose.Watcher;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.Grader;
import dev.lockstep.harness.grade.Progress;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.print.Gradescope;
import dev.lockstep.harness.print.JUnitXml;
import dev.lockstep.harness.print.Palette;
import dev.lockstep.harness.print.TerminalReport;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Report;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

@Command(
    name = "grade",
    description =
        "Grades a submission, with no server or database. Exits with 0 whenever there is a report.",
    footer = "%nExample:%n  lockstep grade assignments/tiny examples/tiny/python")
final class GradeCommand extends Subcommand {
  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Parameters(index = "1", paramLabel = "SUBMISSION", description = "A folder, zip, tar or tar.gz.")
  private Path submissionPath = Path.of("");

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(
      names = "--verbose",
      description = "Show every failure in full, and the table of features.")
  private boolean verbose;

  @Option(names = "--score-only", description = "Stop after the score, and do not look for bugs.")
  private boolean scoreOnly;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = "--gradescope",
      paramLabel = "FILE",
      description = "Also write Gradescope's results.json.")
  private @Nullable Path gradescope;

  /** One that will get these arguments, and has begun to get ready for them. */
  static GradeCommand expecting(List<String> arguments) {
    var command = new GradeCommand();
    command.options.adopt(EarlySandbox.startFor(arguments));
    return command;
  }

  @Override
  public Integer call() throws RefusedException, InvalidAssignmentException, SandboxException {
    try (AssignmentOptions given = options) {
      given.startSandbox(err());
      Assignment assignment = given.assignment();
      if (!Files.exists(submissionPath)) {
        throw new RefusedException("There is no file or folder " + submissionPath + ".");
      }
      // The library takes as long to start as a small grading takes.
      Future<ObjectWriter> writer =
          json ? Background.start("json", GradeCommand::reportWriter) : null;
      Outcome outcome = grade(assignment);
      if (writer != null) {
        ObjectWriter ready = Background.await(writer, RuntimeException.class);
        out().println(ready.writeValueAsString(Report.of(outcome)));
      }
      writeFiles(assignment, outcome);
      return 0;
    }
  }

  private static ObjectWriter reportWriter() {
    return JsonMapper.shared().writerFor(Report.class).withDefaultPrettyPrinter();
  }

  private void writeFiles(Assignment assignment, Outcome outcome) throws RefusedException {
    if (junit != null) {
      write(junit, JUnitXml.of(assignment.title(), outcome).getBytes(UTF_8));
    }
    if (gradescope != null) {
      Optional<String> results = Gradescope.of(outcome);
      if (results.isPresent()) {
        write(gradescope, results.get().getBytes(UTF_8));
      }
    }
  }

  private Outcome grade(Assignment assignment)
      throws InvalidAssignmentException, SandboxException, RefusedException {
    Submission submission;
    try {
      FileTree files = Archives.read(submissionPath);
      files.omissions().forEach(omission -> err().println("Note: " + omission));
      submission = assignment.submission(files);
    } catch (RefusedException e) {
      return printed(new Outcome.Refused(e.getMessage()));
    }
    Future<Suite> keys = Background.start("answer-keys", () -> options.suite(assignment, err()));
    Sandbox sandbox = options.sandbox(err());
    int otherCores = Runtime.getRuntime().availableProcessors() - 1;
    Outcome scored;
    try (var line = new ProgressLine(err(), assignment, Ansi.AUTO.enabled())) {
      scored =
          new Grader(sandbox, () -> otherCores)
              .grade(assignment, keys, submission, json ? Progress.NONE : line);
    }
    Suite suite = Background.await(keys, InvalidAssignmentException.class);
    printed(scored);
    if (scoreOnly || !Diagnoser.isWanted(assignment, scored)) {
      return scored;
    }
    // The search may be stopped, and the score must not be lost then.
    if (canBeRewritten(junit) && canBeRewritten(gradescope)) {
      writeFiles(assignment, scored);
    }
    return diagnosed(sandbox, suite, submission, (Outcome.Graded) scored);
  }

  /** A pipe, such as standard output, would get the report twice. */
  private static boolean canBeRewritten(@Nullable Path file) {
    return file == null || !Files.exists(file) || Files.isRegularFile(file);
  }

  /** The score stays valid, whatever happens to the diagnosis. */
  private Outcome diagnosed(
      Sandbox sandbox, Suite suite, Submission submission, Outcome.Graded scored) {
    BugPrinter printer = json ? null : new BugPrinter(out(), palette());
    try {
      Outcome.Graded outcome =
          scored.with(
              new Diagnoser(sandbox)
                  .diagnose(
                      suite,
                      submission,
                      scored,
                      History.NONE,
                      printer == null ? Watcher.NONE : printer));
      if (printer != null) {
        printer.finish(outcome, verbose);
      }
      return outcome;
    } catch (SandboxException e) {
      err().println("lockstep: the search for bugs failed. " + e.getMessage());
      return scored;
    }
  }

  private Outcome printed(Outcome outcome) {
    if (!json) {
      out().print(TerminalReport.of(outcome, palette(), verbose));
      out().flush();
    }
    return outcome;
  }

  private static Palette palette() {
    return Ansi.AUTO.enabled() ? Palette.COLOUR : Palette.PLAIN;
  }
}
