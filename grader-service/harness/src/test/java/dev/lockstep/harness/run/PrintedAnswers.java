package dev.lockstep.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.phase.Target;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;

/** Takes what a compiler in this process printed the rest of the way, onto its phase's machine. */
public final class PrintedAnswers implements AutoCloseable {
  private final Assignment assignment;
  private final StaffBench staff;
  private final Machines machines;

  /** Only the JVM needs the sandbox. */
  public PrintedAnswers(Sandbox sandbox, Assignment assignment) {
    this.assignment = assignment;
    this.staff = new StaffBench(sandbox, assignment, new TimeUsed());
    this.machines = new Machines(staff, new TimeUsed());
  }

  public Finish finish(CaseKey key, Answer answer) throws Exception {
    Target target = key.group().phase().target();
    Goal goal = Goal.of(key.expected());
    if (target == null || goal == Goal.REJECTION || answer.status() != Answer.Status.DONE) {
      return new Finish.Answered(answer);
    }
    var printed =
        new CommandResult(Ending.EXITED, 0, 0, 0, answer.out().getBytes(UTF_8), new byte[0]);
    return machines.run(target, key.question(), printed, goal, assignment.limits(), 1);
  }

  @Override
  public void close() {
    staff.close();
  }
}
