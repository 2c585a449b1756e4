package dev.lockstep.harness.compare.flow;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.output.OutputComparison;
import dev.lockstep.harness.text.Printable;
import java.util.OptionalInt;

/**
 * Optimised code must print what the original prints, so the original must have only one possible
 * output.
 */
public final class OptimisationComparison implements Comparison {
  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    for (ProcedureFlow flow : new FlowQuestion(question).procedures.values()) {
      OptionalInt unset = flow.readBeforeAssigned();
      if (unset.isPresent() && !question.marking().allowUnfair()) {
        throw new UnfitTestException(
            flow.headingLine(),
            Printable.quote(flow.nameOf(unset.getAsInt()))
                + " may be read before it is assigned, "
                + "so optimisers may differ (set allowUnfair to allow this test)");
      }
    }
    return new OutputComparison().key(question, reference);
  }
}
