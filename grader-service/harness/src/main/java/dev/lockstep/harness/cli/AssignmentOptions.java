package dev.lockstep.harness.cli;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The assignment that a command works on, and the sandbox that it may need. */
final class AssignmentOptions implements AutoCloseable {
  @Parameters(
      index = "0",
      paramLabel = "ASSIGNMENT",
      description = "A folder or archive with assignment.yml.")
  private Path path = Path.of("");

  @Option(
      names = "--sandbox",
      paramLabel = "docker|bubblewrap",
      description = "The default is Docker if it is running, and otherwise bubblewrap.")
  private Sandbox.@Nullable Kind kind;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  private @Nullable CompletableFuture<Sandbox> sandbox;

  Assignment assignment() throws RefusedException, InvalidAssignmentException {
    boolean namesSettings =
        Files.isRegularFile(path) && Assignment.namesSettings(String.valueOf(path.getFileName()));
    Path source = namesSettings ? path.toAbsolutePath().resolveSibling("") : path;
    boolean isKit = Files.isDirectory(source.resolve(Assignment.EXPECTED));
    FileTree files = isKit ? Archives.readKit(source) : Archives.read(source);
    files
        .omissions()
        .forEach(
            omission ->
                requireNonNull(command).commandLine().getErr().println("Note: " + omission));
    if (files.has("course.yml") && !files.has(Assignment.SETTINGS)) {
      throw new RefusedException(path + " is a course. Name one of its assignments.");
    }
    if (Assignment.settingsNamesIn(files).isEmpty()) {
      throw new RefusedException(
          path + " is not an assignment: it has no " + Assignment.SETTINGS + ".");
    }
    return Assignment.of(files);
  }

  /** Starts to choose and test the sandbox, which is then kept until this is closed. */
  synchronized void startSandbox(PrintWriter err) {
    if (sandbox == null) {
      sandbox = choose(kind, err);
    }
  }

  /** Takes over one that was started for the same arguments. */
  synchronized void adopt(@Nullable CompletableFuture<Sandbox> started) {
    sandbox = started;
  }

  static CompletableFuture<Sandbox> choose(Sandbox.@Nullable Kind kind, PrintWriter err) {
    return Background.start(
        "choosing-a-sandbox",
        () -> Sandbox.choose(kind, notice -> err.println("lockstep: " + notice)));
  }

  synchronized Sandbox sandbox(PrintWriter err) throws SandboxException {
    startSandbox(err);
    return Background.await(requireNonNull(sandbox), RuntimeException.class);
  }

  /** Opens a sandbox only for a reference of the course's own whose answers are not cached. */
  Suite suite(Assignment assignment, PrintWriter err)
      throws InvalidAssignmentException, SandboxException {
    return AnswerCache.ofUser(notice -> err.println("lockstep: " + notice))
        .suite(assignment, () -> sandbox(err));
  }

  /** It does not wait for a sandbox that is still being chosen, which may be fetching an image. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public synchronized void close() {
    if (sandbox != null) {
      sandbox.thenAccept(Sandbox::close);
      sandbox = null;
    }
  }
}
