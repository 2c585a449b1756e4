package dev.lockstep.harness.run;

import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.front.Complaint;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells a proper ending from a crash or a limit, and puts the latter into words. */
public final class Endings {
  private static final int BUILD_LOG_CHARACTERS = 16_000;
  private static final int SHELL_SIGNAL_BASE = 128;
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

  /** The compiler's answer, if it ended in one of the ways that the phase allows. */
  public static Optional<Answer> answer(Result result, String phase) {
    if (result.ending() != Ending.EXITED) {
      return Optional.empty();
    }
    String err = stderr(result);
    Answer.Status status =
        switch (result.code()) {
          case 0 -> Answer.Status.DONE;
          case 1 -> Complaint.first(err).isPresent() ? Answer.Status.REJECTED : null;
          case 3 -> phase.equals("run") ? Answer.Status.FAULTED : null;
          default -> null;
        };
    return status == null
        ? Optional.empty()
        : Optional.of(new Answer(status, Printable.decode(result.stdout()), err));
  }

  /** The verdict on a call of the compiler that gave no answer. */
  public static Judgement ofCompiler(Result result, Limits limits) {
    if (result.ending() == Ending.EXITED && result.code() == 1 && !ranOutOfMemory(result)) {
      return Judgement.of(
          Verdict.CRASHED,
          "Your compiler crashed: it exited with status 1, but printed no diagnostic. To reject an"
              + " input, also print 'LINE: KIND error: message' on standard error.");
    }
    return of("Your compiler", result, limits.caseMillis(), limits.memoryMb(), limits.outputKb());
  }

  /** Why a build failed. */
  public static String ofBuild(Result result, Limits limits) {
    return result.ending() == Ending.EXITED
        ? "The build failed with exit status " + result.code() + ". See the build log."
        : of("The build", result, limits.buildMillis(), limits.buildMemoryMb(), 4 << 10).message();
  }

  static Judgement of(String who, Result result, int millis, int memoryMb, int outputKb) {
    Ending ending = ranOutOfMemory(result) ? Ending.MEMORY_LIMIT : result.ending();
    Verdict verdict =
        switch (ending) {
          case CPU_LIMIT, WALL_LIMIT -> Verdict.TIME_LIMIT;
          case MEMORY_LIMIT -> Verdict.MEMORY_LIMIT;
          case OUTPUT_LIMIT, DISK_LIMIT -> Verdict.OUTPUT_LIMIT;
          case EXITED, SIGNALLED, NOT_STARTED, TASK_LIMIT, SANDBOX_DIED -> Verdict.CRASHED;
        };
    String what =
        switch (ending) {
          case CPU_LIMIT ->
              "ran past the time limit of " + seconds(millis) + ". Look for an endless loop.";
          case WALL_LIMIT ->
              "was asleep or waiting, and was stopped after "
                  + seconds(Workbench.wallMillis(millis))
                  + ".";
          case MEMORY_LIMIT -> "used more than the memory limit of " + memoryMb + " MB.";
          case OUTPUT_LIMIT -> "printed more than the output limit of " + outputKb + " KB.";
          case DISK_LIMIT ->
              "filled the disk. The limits are %d MB and %d files, in folders of ordinary depth."
                  .formatted(Budget.MAX_DISK_MB, Budget.MAX_DISK_FILES);
          case TASK_LIMIT -> "started more than " + Budget.MAX_TASKS + " processes and threads.";
          case SANDBOX_DIED -> "destroyed its sandbox.";
          case NOT_STARTED ->
              "could not be started (" + Printable.line(stderr(result)) + "). Check the #! line.";
          case SIGNALLED -> signalled(result.code());
          case EXITED -> exited(result.code());
        };
    return new Judgement(verdict, who + " " + what, null, ending.name());
  }

  private static String exited(int status) {
    if (SIGNALS.containsKey(status - SHELL_SIGNAL_BASE)) {
      return signalled(status - SHELL_SIGNAL_BASE);
    }
    return "crashed with exit status "
        + status
        + (status == 127 ? ", which means that a command was not found." : ".");
  }

  private static String signalled(int signal) {
    return "crashed with " + SIGNALS.getOrDefault(signal, "a signal") + " (signal " + signal + ").";
  }

  static boolean ranOutOfMemory(Result result) {
    return (result.ending() == Ending.EXITED || result.ending() == Ending.SIGNALLED)
        && OUT_OF_MEMORY.stream().anyMatch(stderr(result)::contains);
  }

  /** Without the line in which a JVM announces the options that the supervisor gave it. */
  public static String stderr(Result result) {
    return Printable.decode(result.stderr()).replaceAll("Picked up JAVA_TOOL_OPTIONS: .*\n", "");
  }

  public static String buildLog(Result result) {
    return Printable.headAndTail(
        Printable.decode(result.stdout()) + stderr(result), BUILD_LOG_CHARACTERS);
  }

  static String seconds(int millis) {
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s";
  }
}
