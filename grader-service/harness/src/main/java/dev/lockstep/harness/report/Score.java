package dev.lockstep.harness.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Points earned out of a maximum, both to two decimals. */
public record Score(BigDecimal earned, BigDecimal maximum) {
  /** Adds the groups as exact fractions and rounds once, half up. */
  public static Score of(List<GroupResult> groups) {
    BigDecimal numerator = BigDecimal.ZERO;
    BigDecimal denominator = BigDecimal.ONE;
    BigDecimal maximum = BigDecimal.ZERO;
    for (GroupResult group : groups) {
      BigDecimal cases = BigDecimal.valueOf(Math.max(1, group.cases().size()));
      BigDecimal share = group.points().multiply(credit(group));
      numerator = numerator.multiply(cases).add(share.multiply(denominator));
      denominator = denominator.multiply(cases);
      maximum = maximum.add(group.points());
    }
    return new Score(
        numerator.divide(denominator, 2, RoundingMode.HALF_UP),
        maximum.setScale(2, RoundingMode.HALF_UP));
  }

  private static BigDecimal credit(GroupResult group) {
    if (group.allOrNothing() && group.passed() < group.cases().size()) {
      return BigDecimal.ZERO;
    }
    return group.cases().stream().map(CaseResult::credit).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Such as {@code 37.5 / 100}. */
  @Override
  public String toString() {
    return earned.stripTrailingZeros().toPlainString()
        + " / "
        + maximum.stripTrailingZeros().toPlainString();
  }
}
