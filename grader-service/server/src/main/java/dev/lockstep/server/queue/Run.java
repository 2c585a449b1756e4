package dev.lockstep.server.queue;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One grading.
 *
 * @param progress what the worker is doing, in words that a student may read
 */
public record Run(
    long id,
    long versionId,
    Status status,
    String progress,
    @Nullable Long regradeId,
    @Nullable BigDecimal score,
    @Nullable BigDecimal maxScore,
    OffsetDateTime queuedAt) {}
