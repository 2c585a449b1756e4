package dev.lockstep.server.gradebook;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a grade is the sum of. It holds nothing that its reader may not see.
 *
 * @param tests the counted submission's score, after any late penalty
 * @param marked the submission whose marks count
 * @param byHand those marks, after that submission's late penalty
 */
public record Parts(
    @Nullable BigDecimal tests,
    BigDecimal testsMaximum,
    Marking marking,
    @Nullable Long marked,
    @Nullable BigDecimal byHand,
    List<Adjustment> adjustments) {

  /** How far marking by hand has come. */
  public enum Marking {
    NO_RUBRIC,
    /** The reader may not see the marks yet, nor whether there are any. */
    WITHHELD,
    UNMARKED,
    MARKED,
    /** The marks were given to a submission that no longer counts. They apply until replaced. */
    OUTDATED
  }

  /** Points that staff have added or taken away. */
  public record Adjustment(long id, BigDecimal points, String reason) {}

  /** Whether marks are part of the grade, as its reader sees it. */
  public boolean showsMarks() {
    return marking != Marking.NO_RUBRIC && !withholdsMarks();
  }

  /** Whether there is a rubric, and the grade leaves it out. */
  public boolean withholdsMarks() {
    return marking == Marking.WITHHELD;
  }

  /** All adjustments together. */
  public BigDecimal adjustment() {
    return adjustments.stream().map(Adjustment::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Never below zero. It may be over the maximum, which is extra credit. */
  @Nullable BigDecimal sum() {
    if (tests == null && adjustments.isEmpty()) {
      return null;
    }
    return requireNonNullElse(tests, BigDecimal.ZERO)
        .add(requireNonNullElse(byHand, BigDecimal.ZERO))
        .add(adjustment())
        .max(BigDecimal.ZERO);
  }
}
