package dev.lockstep.harness.sandbox;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tries a sandbox with commands that each exceed one limit by a little, and with Java. */
public final class Trials {
  private static final int MEMORY_MB = 256;
  private static final Budget AMPLE = new Budget(30_000, 60_000, MEMORY_MB, 1 << 16);

  private record Trial(String limit, Ending expected, Budget budget, String script) {}

  /** Each ends by itself, so a sandbox that fails to stop it comes to no harm. */
  private static final List<Trial> LIMITS =
      List.of(
          new Trial(
              "processor time",
              Ending.CPU_LIMIT,
              new Budget(100, 60_000, MEMORY_MB, 1 << 16),
              "i=0; while [ $i -lt 5000000 ]; do i=$((i + 1)); done"),
          new Trial(
              "waiting time",
              Ending.WALL_LIMIT,
              new Budget(30_000, 100, MEMORY_MB, 1 << 16),
              "sleep 5"),
          new Trial(
              "memory",
              Ending.MEMORY_LIMIT,
              new Budget(30_000, 60_000, 32, 1 << 16),
              "(head -c 100000000 /dev/zero; sleep 5) | tail >/dev/null"),
          new Trial(
              "processes",
              Ending.TASK_LIMIT,
              AMPLE,
              "for i in $(seq " + (Budget.MAX_TASKS + 20) + "); do sleep 20 & done; wait"),
          new Trial("output", Ending.OUTPUT_LIMIT, AMPLE, "head -c 1000000 /dev/zero"),
          new Trial(
              "disk",
              Ending.DISK_LIMIT,
              AMPLE,
              "head -c " + ((Budget.MAX_DISK_MB + 8L) << 20) + " /dev/zero >/tmp/fill; sleep 2"));

  private static final String JAVA =
      """
      cd /tmp && echo 'class T { public static void main(String[] a) { new java.security.SecureRandom(); } }' >T.java
      javac T.java && java T
      """;

  private Trials() {}

  /** The limits that are tried. */
  public static List<String> limits() {
    return LIMITS.stream().map(Trial::limit).toList();
  }

  /** The limits that did not stop a command that exceeded them. */
  public static List<String> limitsNotHeld(Sandbox sandbox) throws SandboxException {
    List<String> broken = new ArrayList<>();
    for (Trial trial : LIMITS) {
      if (run(sandbox, trial.script(), trial.budget()).ending() != trial.expected()) {
        broken.add(trial.limit());
      }
    }
    return broken;
  }

  /** Why a small Java program cannot be built and run; empty if it can. */
  public static Optional<String> javaTrouble(Sandbox sandbox) throws SandboxException {
    CommandResult result = run(sandbox, JAVA, AMPLE);
    String complaint =
        (Printable.decode(result.stdout()) + Printable.decode(result.stderr())).strip();
    return result.succeeded()
        ? Optional.empty()
        : Optional.of(result.ending() + ": " + Printable.block(complaint, 600));
  }

  private static CommandResult run(Sandbox sandbox, String script, Budget budget)
      throws SandboxException {
    try (Session session = sandbox.open(Toolset.STANDARD, MEMORY_MB)) {
      return session.run(
          new Request(
              Request.Kind.CASE, List.of(), List.of("sh", "-c", script), new byte[0], budget));
    } catch (Session.LostException e) {
      throw new SandboxException("The sandbox was killed while its limits were being tested.", e);
    }
  }
}
