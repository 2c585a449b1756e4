/**
 * Gradings, waiting and done. A <em>run</em> is one grading of one submission against one version
 * of its assignment. Its row is the lasting record. Its db-scheduler <em>task</em> is the ticket
 * that a worker leases, and is gone once the run has ended.
 */
@NullMarked
package dev.lockstep.server.queue;

import org.jspecify.annotations.NullMarked;
