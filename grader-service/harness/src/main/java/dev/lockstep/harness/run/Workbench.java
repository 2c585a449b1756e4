package dev.lockstep.harness.run;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.sandbox.Session;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One built folder in one sandbox, which is replaced and built again whenever it is lost. */
final class Workbench implements AutoCloseable {
  private static final int BUILD_OUTPUT_BYTES = 4 << 20;

  /**
   * Charged with each rebuild, so that the total also bounds a submission that spoils sandboxes.
   */
  private static final int REOPENING_MILLIS = 1_000;

  private static final Budget COPYING = budget(10_000, 64, 32 << 20);

  /** This format keeps parts of a second, by which make tells what is up to date. */
  private static final String PACK = "tar --format=posix -cf - .";

  /**
   * A compiler may depend on the order in which a folder lists its files. Many kernels list the
   * newest first, so one copy has them reversed, and a copy of that has them right.
   */
  private static final String UNPACK =
      """
      cat >/tmp/built && tar -tf /tmp/built >/tmp/order || exit
      for copy in 1 2; do
        find . -mindepth 1 -delete && tar -xpf /tmp/built && %s >/tmp/built || exit
        tar -tf /tmp/built | cmp -s - /tmp/order && exit
      done
      exit 1
      """
          .formatted(PACK);

  /** Waiting this many times as long as it computed shows that a command shared its processor. */
  private static final double CONTENDED = 1.5;

  private final Sandbox sandbox;
  private final Assignment assignment;
  private final Limits limits;
  private final Submission submission;
  private @Nullable Session session;
  private List<Request> preparation;
  private boolean buildsReliably = true;

  /** How often its sandbox was killed from outside. */
  private int losses;

  private final TimeUsed used;

  Workbench(
      Sandbox sandbox,
      Assignment assignment,
      Submission submission,
      List<Request> preparation,
      TimeUsed used) {
    this.preparation = preparation;
    this.used = used;
    this.sandbox = sandbox;
    this.assignment = assignment;
    this.limits = assignment.limits();
    this.submission = submission;
  }

  /** Call once, first. */
  CommandResult build() throws SandboxException {
    CommandResult result = buildAfresh();
    return mayBeDueToLoad(result) ? buildAfresh() : result;
  }

  private CommandResult buildAfresh() throws SandboxException {
    List<Request.File> files = new ArrayList<>();
    submission
        .runnableFiles()
        .files()
        .forEach(
            (path, file) ->
                files.add(
                    new Request.File(
                        Wire.SUBMISSION + "/" + path, file.bytes(), file.executable())));
    Budget budget = budget(limits.buildMillis(), limits.buildMemoryMb(), BUILD_OUTPUT_BYTES);
    var request =
        new Request(Request.Kind.BUILD, files, submission.buildCommand(), new byte[0], budget);
    for (int attempt = 0; attempt < 2; attempt++) {
      close();
      Session fresh = sandbox.open(assignment.tools(), mostMemoryMb(assignment));
      session = fresh;
      try {
        CommandResult result = checkTools(fresh.run(request));
        if (result.succeeded() && !fresh.isFit()) {
          return result.endedBy(Ending.DISK_LIMIT);
        }
        if (result.succeeded()) {
          prepare(fresh);
        }
        return result;
      } catch (Session.LostException e) {
        stopIfInterrupted();
      }
    }
    throw new SandboxException("The sandbox was killed from outside during the build, twice.");
  }

  /** If that spoils the sandbox, the next sandbox skips it. */
  private void prepare(Session built) throws Session.LostException {
    for (Request step : preparation) {
      built.run(step);
      if (!built.isFit()) {
        preparation = List.of();
        return;
      }
    }
  }

  /** The built folder, as bytes that the host never looks into. Empty if it is large or odd. */
  Optional<byte[]> pack() throws SandboxException {
    CommandResult packed = send(shell(Request.Kind.CASE, PACK, new byte[0]));
    return packed.succeeded() ? Optional.of(packed.stdout()) : Optional.empty();
  }

  /** Call in place of {@link #build}. Returns whether the folder is now as it was packed. */
  boolean unpack(byte[] packed) throws SandboxException {
    Session fresh = sandbox.open(assignment.tools(), mostMemoryMb(assignment));
    session = fresh;
    try {
      return fresh.run(shell(Request.Kind.BUILD, UNPACK, packed)).succeeded() && fresh.isFit();
    } catch (Session.LostException e) {
      return false;
    }
  }

  private static Request shell(Request.Kind kind, String script, byte[] stdin) {
    return new Request(kind, List.of(), List.of("sh", "-c", script), stdin, COPYING);
  }

  /** The warm JVM has a case's allowance of its own. */
  static int mostMemoryMb(Assignment assignment) {
    Limits limits = assignment.limits();
    return assignment.groups().stream()
        .flatMap(
            group ->
                Stream.concat(
                    group.pipeline().steps().stream(),
                    Stream.ofNullable(group.judging().checker())))
        .mapToInt(step -> requireNonNullElse(step.limits().memoryMb(), 0) + 2 * limits.memoryMb())
        .reduce(Math.max(limits.buildMemoryMb(), 3 * limits.memoryMb()), Math::max);
  }

  /**
   * Runs a request, again if the machine may be why it ran out of time, and charges for it once.
   */
  CommandResult run(Request request) throws SandboxException {
    CommandResult result = send(request);
    if (mayBeDueToLoad(result)) {
      result = send(request);
    }
    charge(request, result);
    return result;
  }

  void charge(long millis) {
    used.add(millis);
  }

  void charge(Request request, CommandResult result) {
    charge(
        switch (result.ending()) {
          case WALL_LIMIT, SANDBOX_DIED -> request.budget().wallMillis();
          default -> result.cpuMillis();
        });
  }

  /**
   * Losing the sandbox once may be chance. Losing it twice to one command is that command's fault.
   */
  CommandResult send(Request request) throws SandboxException {
    for (int attempt = 0; attempt < 2; attempt++) {
      stopIfInterrupted();
      if (buildsReliably && (session == null || !session.isFit())) {
        CommandResult rebuild = build();
        buildsReliably = rebuild.succeeded();
        // One loss is our failure, as when an engine restarts. More may be the compiler's doing.
        if (attempt == 0 || losses > 1) {
          charge(REOPENING_MILLIS + Math.max(rebuild.cpuMillis(), rebuild.wallMillis()));
        }
      }
      if (!buildsReliably || session == null) {
        break;
      }
      try {
        return session.run(request);
      } catch (Session.LostException e) {
        losses++;
        close();
      }
    }
    stopIfInterrupted();
    return CommandResult.of(Ending.SANDBOX_DIED, "");
  }

  static boolean mayBeDueToLoad(CommandResult result) {
    return result.ending() == Ending.WALL_LIMIT
        || (result.ending() == Ending.CPU_LIMIT
            && result.wallMillis() > CONTENDED * result.cpuMillis());
  }

  /** If a tool that students are promised is missing, the failure is ours. */
  CommandResult checkTools(CommandResult result) throws SandboxException {
    if (result.succeeded() || assignment.tools().image() != null) {
      return result;
    }
    for (String tool : sandbox.missingTools()) {
      String complaint =
          "(?<![\\w.+-])"
              + Pattern.quote(tool)
              + "['’]?: (command not found|not found|No such file)";
      if (Pattern.compile(complaint).matcher(Printable.decode(result.stderr())).find()) {
        throw new SandboxException(
            "The submission needs "
                + tool
                + ", which is not installed in the sandbox. Install it.");
      }
    }
    return result;
  }

  private static void stopIfInterrupted() throws SandboxException {
    if (Thread.currentThread().isInterrupted()) {
      throw new SandboxException("Grading was interrupted.");
    }
  }

  static Budget budget(int cpuMillis, int memoryMb, int outputBytes) {
    return new Budget(cpuMillis, wallMillis(cpuMillis), memoryMb, outputBytes);
  }

  /** The wall-clock limit for a command that sleeps or waits, and so uses no processor time. */
  static int wallMillis(int cpuMillis) {
    return cpuMillis + Math.max(1_000, cpuMillis / 2);
  }

  /** Whether a sandbox was lost, and the build failed in its replacement. */
  boolean isBroken() {
    return !buildsReliably;
  }

  Limits limits() {
    return limits;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
