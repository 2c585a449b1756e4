package dev.lockstep.server.similar;

import java.time.Instant;
import java.util.Set;

/**
 * A submission, with those who handed it in.
 *
 * @param people their accounts
 * @param names their usernames, as one text
 */
record Work(
    long id,
    long assignmentId,
    long runId,
    String files,
    Instant arrivedAt,
    Set<Long> people,
    String names) {}
