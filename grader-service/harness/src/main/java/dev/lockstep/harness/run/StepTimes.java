package dev.lockstep.harness.run;

import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import java.util.IdentityHashMap;

/**
 * How long each step has taken, so that a probe need not wait for the full time limit when a step
 * loops.
 */
final class StepTimes {
  private static final int SHORTEST_MILLIS = 150;

  /** How many times its slowest run so far a step gets. */
  private static final int ALLOWANCE = 3;

  private record Pace(int cpuMillis, int wallMillis) {}

  private final IdentityHashMap<Step, Pace> slowest = new IdentityHashMap<>();

  void note(Step step, CommandResult result) {
    if (result.ending() == Ending.EXITED || result.ending() == Ending.SIGNALLED) {
      slowest.merge(
          step,
          new Pace(result.cpuMillis(), result.wallMillis()),
          (a, b) ->
              new Pace(
                  Math.max(a.cpuMillis(), b.cpuMillis()),
                  Math.max(a.wallMillis(), b.wallMillis())));
    }
  }

  Request shortened(Step step, Request request) {
    Budget full = request.budget();
    Pace pace = slowest.getOrDefault(step, new Pace(0, 0));
    // Until a step has ended once, we know only that it may hang.
    int cpuMillis =
        slowest.containsKey(step)
            ? Math.min(full.cpuMillis(), Math.max(SHORTEST_MILLIS, ALLOWANCE * pace.cpuMillis()))
            : full.cpuMillis();
    int wallMillis =
        Math.min(
            full.wallMillis(),
            Math.max(Workbench.wallMillis(cpuMillis), ALLOWANCE * pace.wallMillis()));
    return request.within(new Budget(cpuMillis, wallMillis, full.memoryMb(), full.outputBytes()));
  }
}
