package dev.lockstep.server.gradebook;

import dev.lockstep.server.queue.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a submission is worth to one student. It holds nothing that its reader may not see.
 *
 * @param closed whether it came after the closing time, and so does not count
 * @param withheld whether it is over the quota of results, and its reader may not see its score
 * @param flagged whether it holds the reference compiler; false for a student reader
 * @param score before any penalty; null if there is none, or none to show
 */
public record Standing(
    long submissionId,
    long runId,
    long versionId,
    Instant arrivedAt,
    Status status,
    int daysLate,
    boolean closed,
    boolean withheld,
    boolean flagged,
    int penaltyPercent,
    @Nullable BigDecimal score) {

  /** The score after the late penalty; null if it cannot count. */
  @Nullable BigDecimal worth() {
    return score == null || closed ? null : afterPenalty(score);
  }

  BigDecimal afterPenalty(BigDecimal points) {
    return penaltyPercent == 0
        ? points
        : points
            .multiply(BigDecimal.valueOf(100L - penaltyPercent, 2))
            .setScale(2, RoundingMode.HALF_UP);
  }
}
