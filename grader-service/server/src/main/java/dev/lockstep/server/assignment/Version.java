package dev.lockstep.server.assignment;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One state of an assignment's tests.
 *
 * @param files the hash of its folder among the stored trees
 * @param generated the hash of its generated tests
 * @param visibleMax what the visible groups are worth
 * @param problem what went wrong when a worker ran its own reference; for staff alone
 */
public record Version(
    long id,
    int number,
    String title,
    String files,
    String generated,
    BigDecimal maxScore,
    BigDecimal visibleMax,
    @Nullable String problem,
    OffsetDateTime createdAt) {}
