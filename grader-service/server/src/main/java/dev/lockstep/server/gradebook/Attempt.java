package dev.lockstep.server.gradebook;

import dev.lockstep.server.queue.Status;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A submission with its current run. Scores are on the scale of the assignment's newest version,
 * and null where the run has none.
 *
 * @param senderId 0 if it is not known which member of a team sent it
 */
record Attempt(
    long submissionId,
    long senderId,
    Instant arrivedAt,
    long runId,
    long versionId,
    Status status,
    boolean flagged,
    @Nullable BigDecimal score,
    @Nullable BigDecimal visibleScore) {}
