package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.HandMarking;
import dev.lockstep.server.assignment.Policy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a student's grade besides their submissions.
 *
 * @param lateDays what the assignments due earlier have left of the term's late days
 * @param maximum what the tests are worth
 * @param marks by submission; it may hold those of other students too
 */
record Terms(
    long studentId,
    Policy policy,
    Deadline deadline,
    int lateDays,
    BigDecimal maximum,
    BigDecimal visibleMax,
    @Nullable Overriding override,
    HandMarking marking,
    Map<Long, HandMarks.Mark> marks,
    List<Parts.Adjustment> adjustments) {

  /** A score that staff have set. */
  record Overriding(BigDecimal score, String reason) {}
}
