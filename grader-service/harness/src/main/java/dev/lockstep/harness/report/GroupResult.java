package dev.lockstep.harness.report;

import java.math.BigDecimal;
import java.util.List;

/**
 * The cases of one group. {@link Score#of} adds groups up.
 *
 * @param points what the group is worth
 * @param allOrNothing whether one failure loses all the points
 */
public record GroupResult(
    String name,
    String phase,
    boolean hidden,
    BigDecimal points,
    boolean allOrNothing,
    List<CaseResult> cases) {

  /** How many of the cases passed. */
  public int passed() {
    return (int) cases.stream().filter(CaseResult::passed).count();
  }
}
