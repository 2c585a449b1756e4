package dev.lockstep.harness.pipeline;

import java.util.ArrayList;
import java.util.List;

/**
 * The steps from a test to a result, which is the last step's standard output and exit status.
 *
 * @param name empty for the built-in call
 */
public record Pipeline(String name, List<Step> steps) {
  /** The built-in call. Its one step is the submission's {@code run} script. */
  public static Pipeline ofRunScript(Step.Input stdin) {
    return new Pipeline(
        "",
        List.of(
            new Step(
                "",
                0,
                new Command.RunScript(),
                stdin,
                List.of(),
                Rejects.NEVER,
                Step.OwnLimits.NONE,
                null,
                null)));
  }

  public Step first() {
    return steps.get(0);
  }

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  public boolean callsRunScript() {
    return first().command() instanceof Command.RunScript;
  }

  /** The index of the last step that can reject a test, or -1. */
  public int lastToReject() {
    int index = steps.size() - 1;
    while (index >= 0 && !steps.get(index).canReject()) {
      index--;
    }
    return index;
  }

  /** The same, with one step rejecting by these statuses unless it names its own. */
  public Pipeline rejectingAt(int index, Rejects rejects) {
    List<Step> changed = new ArrayList<>(steps);
    if (!steps.get(index).canReject()) {
      changed.set(index, steps.get(index).rejecting(rejects));
    }
    return new Pipeline(name, List.copyOf(changed));
  }

  /**
   * Such as {@code step 2 (link)}. An unnamed step is named after its program, if that is a plain
   * word.
   */
  public String describe(int index) {
    Step step = steps.get(index);
    String program = step.command().program().replaceFirst(".*/", "");
    String label =
        !step.name().isEmpty() ? step.name() : program.matches("[\\w.+-]+") ? program : "";
    return "step " + (index + 1) + (label.isEmpty() ? "" : " (" + label + ")");
  }
}
