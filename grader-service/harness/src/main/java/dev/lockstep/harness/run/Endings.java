package dev.lockstep.harness.run;

import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.pipeline.Rejects;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a crash or a limit into words. */
public final class Endings {
  private static final int BUILD_LOG_CHARACTERS = 16_000;
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?i)error|fail|fatal|assert|exception|fault|abort|panic|unknown|undefined|unexpected|invalid|unsupported|\\bbug\\b|not |cannot");
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "an illegal instruction",
          6, "an abort, such as a failed assertion",
          7, "a bus error",
          8, "an arithmetic error, such as a division by zero",
          9, "a kill signal",
          11, "a segmentation fault",
          13, "a broken pipe",
          15, "a termination signal");

  /** How run-time systems say that they were refused memory. */
  private static final List<String> OUT_OF_MEMORY =
      List.of(
          "OutOfMemoryError: Java heap", "OutOfMemoryError: GC", "\nMemoryError", "std::bad_alloc");

  private Endings() {}

  /** Why a build failed. */
  public static String ofBuild(CommandResult result, Limits limits) {
    return result.ending() == Ending.EXITED
        ? "The build failed with exit status " + result.code() + ". See the build log."
        : of("The build", result, limits.buildMillis(), limits.buildMemoryMb(), 4 << 10).message();
  }

  static Judgement of(String who, CommandResult result, int millis, int memoryMb, int outputKb) {
    Ending ending = ranOutOfMemory(result) ? Ending.MEMORY_LIMIT : result.ending();
    Verdict verdict =
        switch (ending) {
          case CPU_LIMIT, WALL_LIMIT -> Verdict.TIME_LIMIT;
          case MEMORY_LIMIT -> Verdict.MEMORY_LIMIT;
          case OUTPUT_LIMIT, DISK_LIMIT -> Verdict.OUTPUT_LIMIT;
          case EXITED, SIGNALLED, NOT_STARTED, TASK_LIMIT, SANDBOX_DIED -> Verdict.CRASHED;
          case FORBIDDEN -> Verdict.WRONG;
        };
    boolean ended = ending == Ending.EXITED || ending == Ending.SIGNALLED;
    Thrown thrown = ended ? Thrown.in(result).orElse(null) : null;
    if (thrown != null) {
      String detail =
          thrown.message().isEmpty()
              ? ""
              : ": " + Printable.line(thrown.message()).replaceFirst("\\.$", "");
      return new Judgement(
          verdict, who + " crashed with " + thrown.title() + detail + ".", null, thrown.way());
    }
    String what =
        switch (ending) {
          case CPU_LIMIT ->
              "exceeded the time limit of " + seconds(millis) + ". Look for an endless loop.";
          case WALL_LIMIT ->
              "was sleeping or waiting, and was stopped after "
                  + seconds(Workbench.wallMillis(millis))
                  + ".";
          case MEMORY_LIMIT -> "used more than the memory limit of " + memoryMb + " MB.";
          case OUTPUT_LIMIT -> "printed more than the output limit of " + outputKb + " KB.";
          case DISK_LIMIT ->
              ("filled the disk. The limits are %d MB and %d files. "
                      + "Folders must not be nested very deeply.")
                  .formatted(Budget.MAX_DISK_MB, Budget.MAX_DISK_FILES);
          case TASK_LIMIT -> "started more than " + Budget.MAX_TASKS + " processes and threads.";
          case SANDBOX_DIED -> "destroyed its sandbox.";
          case NOT_STARTED ->
              "could not be started (" + Printable.line(stderr(result)) + "). Check the #! line.";
          case FORBIDDEN ->
              "tried to start "
                  + Printable.quote(stderr(result))
                  + ", which this assignment does not allow.";
          case SIGNALLED -> signalled(result.code());
          case EXITED -> exited(result.code());
        };
    // Numbers and quoted names change as an input shrinks, while the crash stays the same.
    String way =
        ended
            ? what
                + " "
                + complaint(result).replaceAll("'[^']*+'|\"[^\"]*+\"|`[^`']*+[`']|\\d++", "_")
            : verdict.label();
    return new Judgement(verdict, who + " " + what, null, Printable.line(way.strip()));
  }

  /** The line of a command's output that is most likely to say why it failed; empty if none is. */
  static String complaint(CommandResult result) {
    List<String> errors =
        stderr(result).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    return Stream.concat(
            errors.stream(), Printable.decode(result.stdout()).lines().map(String::strip))
        // A shell adds its own line about a signal, with a process number and the whole command.
        .filter(
            line ->
                COMPLAINT.matcher(line).find()
                    && !line.contains("Segmentation fault")
                    && !line.startsWith("*"))
        .findFirst()
        .orElse("");
  }

  /** The verdict on a compiler that exited with 0 and emitted no code. */
  static Judgement noInstructions(CommandResult result) {
    Optional<Thrown> thrown = Thrown.in(result);
    return Judgement.of(
            Verdict.MALFORMED,
            "Your compiler exited with 0, but its output has no instructions."
                + thrown.map(each -> " It printed " + each.title() + ".").orElse("")
                + writtenFiles(result))
        .by(thrown.map(Thrown::way).orElse("no instructions"));
  }

  /**
   * A sentence on the files that a command wrote, with a space before it; empty if it wrote none.
   */
  static String writtenFiles(CommandResult result) {
    List<String> names =
        result.files().written().stream().map(PathText::nameOf).map(Printable::quote).toList();
    return names.isEmpty()
        ? ""
        : " It wrote the "
            + (names.size() == 1 ? "file " : "files ")
            + String.join(", ", names)
            + ".";
  }

  private static String exited(int status) {
    if (SIGNALS.containsKey(status - Rejects.SIGNAL_BASE)) {
      return signalled(status - Rejects.SIGNAL_BASE);
    }
    return "failed with exit status "
        + status
        + (status == Rejects.NOT_FOUND ? ", which means that a command was not found." : ".");
  }

  private static String signalled(int signal) {
    return "crashed with " + SIGNALS.getOrDefault(signal, "a signal") + " (signal " + signal + ").";
  }

  static boolean ranOutOfMemory(CommandResult result) {
    return (result.ending() == Ending.EXITED || result.ending() == Ending.SIGNALLED)
        && OUT_OF_MEMORY.stream().anyMatch(stderr(result)::contains);
  }

  /** Without the line in which a JVM announces the options that the supervisor gave it. */
  public static String stderr(CommandResult result) {
    return Printable.decode(result.stderr()).replaceAll("Picked up JAVA_TOOL_OPTIONS: .*\n", "");
  }

  public static String buildLog(CommandResult result) {
    return Printable.headAndTail(
        Printable.decode(result.stdout()) + stderr(result), BUILD_LOG_CHARACTERS);
  }

  public static String seconds(int millis) {
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s";
  }
}
