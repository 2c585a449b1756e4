package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Policy;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a student's grade besides their submissions.
 *
 * @param lateDays what the assignments due earlier have left of the term's late days
 */
record Terms(
    long studentId,
    Policy policy,
    Deadline deadline,
    int lateDays,
    BigDecimal maximum,
    BigDecimal visibleMax,
    @Nullable Overriding override) {

  /** A score that staff have set. */
  record Overriding(BigDecimal score, String reason) {}
}
