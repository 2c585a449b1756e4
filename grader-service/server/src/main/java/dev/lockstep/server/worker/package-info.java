/**
 * Grading what is queued. A worker needs the database and a sandbox, and nothing else, so any
 * number of them can run on any machines, and any can be killed at any time.
 */
@NullMarked
package dev.lockstep.server.worker;

import org.jspecify.annotations.NullMarked;
