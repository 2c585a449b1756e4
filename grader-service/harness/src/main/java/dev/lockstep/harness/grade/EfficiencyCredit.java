package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;

/** The part of a case's points that a right answer earns, in a group that scores its cost. */
final class EfficiencyCredit {
  private EfficiencyCredit() {}

  /** The cost is negative if it could not be measured. */
  static CaseKey.Mark of(Group group, Expected expected, long cost) {
    Group.Efficiency efficiency = group.efficiency();
    if (efficiency == null || expected.is(Answer.Status.REJECTED)) {
      return CaseKey.Mark.of(Judgement.PASSED);
    }
    BigDecimal allowed =
        efficiency.within().multiply(BigDecimal.valueOf(Math.max(1, expected.cost())));
    BigDecimal unchanged = BigDecimal.valueOf(expected.costUnchanged());
    BigDecimal toSave = unchanged.subtract(allowed);
    // An optimiser starts from right code, so it earns only for the steps that it saves.
    boolean bySaving = toSave.signum() > 0;
    BigDecimal part =
        bySaving
            ? unchanged.subtract(BigDecimal.valueOf(cost)).divide(toSave, MathContext.DECIMAL64)
            : allowed.divide(BigDecimal.valueOf(Math.max(1, cost)), MathContext.DECIMAL64);
    BigDecimal earned = cost < 0 ? BigDecimal.ZERO : part.max(BigDecimal.ZERO).min(BigDecimal.ONE);
    BigDecimal credit =
        BigDecimal.ONE.subtract(efficiency.share().multiply(BigDecimal.ONE.subtract(earned)));
    String form =
        group.phase().target() == null
            ? "Its cost is %d. The reference's cost is %d. A cost of %d or less earns full marks."
            : "Executed %d instructions. The reference executes %d. For full marks, execute at most %d.";
    String message =
        cost < 0
            ? "Its cost could not be measured."
            : form.formatted(cost, expected.cost(), allowed.longValue())
                + (bySaving ? " The unchanged code executes " + unchanged + "." : "");
    return new CaseKey.Mark(Judgement.of(Verdict.PASSED, message), credit);
  }
}
