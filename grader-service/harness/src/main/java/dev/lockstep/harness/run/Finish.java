package dev.lockstep.harness.run;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import org.jspecify.annotations.Nullable;

/** How a pipeline ended for one test, before anyone has looked at the right answer. */
public sealed interface Finish {
  default Finish costing(long measured) {
    return this instanceof Answered answered
        ? new Answered(answered.answer(), measured, answered.objection())
        : this;
  }

  /**
   * It produced a result.
   *
   * @param cost the instructions executed, or what a step measured; negative if unknown
   * @param objection what to say if this way of ending, such as a fault, turns out to be wrong
   */
  record Answered(Answer answer, long cost, @Nullable Judgement objection) implements Finish {
    public Answered(Answer answer) {
      this(answer, -1, null);
    }
  }

  /**
   * It produced no result, which is a failure whatever was expected.
   *
   * @param step the index of the step that failed. A built-in machine comes after the last
   */
  record Failed(Judgement judgement, int step) implements Finish {}
}
