package dev.lockstep.server.queue;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One grading.
 *
 * @param progress what the worker is doing, in words that a student may read
 * @param lastFault for staff alone
 */
public record Run(
    long id,
    long versionId,
    Status status,
    String progress,
    @Nullable String lastFault,
    @Nullable Long regradeId,
    @Nullable BigDecimal score,
    @Nullable BigDecimal maxScore) {}
