package dev.lockstep.harness.run;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import java.util.List;

/**
 * All that happened when one test went through a pipeline.
 *
 * @param steps those that ran, in order
 * @param code what the compiler emitted, if that is text
 */
public record PipelineRun(Finish finish, List<CommandResult> steps, String code) {
  /** That of the last step that printed any. */
  public String stderr() {
    return steps.stream()
        .map(Endings::stderr)
        .filter(text -> !text.isEmpty())
        .reduce("", (before, last) -> last);
  }

  /**
   * What the last step printed, where that is no result: many compilers print their errors there.
   */
  public String strayOutput() {
    boolean isStray =
        finish instanceof Finish.Answered answered
            ? answered.answer().status() == Answer.Status.REJECTED
                || (steps.size() == 1 && answered.answer().exit() > 0)
            : ((Finish.Failed) finish).step() < steps.size()
                || isNoCode(((Finish.Failed) finish).judgement());
    return isStray ? Printable.decode(steps.get(steps.size() - 1).stdout()) : "";
  }

  /** Where a line of it is shown as code, the rest need not be. */
  private static boolean isNoCode(Judgement judgement) {
    return judgement.verdict() == Verdict.MALFORMED && judgement.difference() == null;
  }

  public int cpuMillis() {
    return steps.stream().mapToInt(CommandResult::cpuMillis).sum();
  }

  public boolean lostItsSandbox() {
    return steps.stream().anyMatch(step -> step.ending() == Ending.SANDBOX_DIED);
  }
}
