/**
 * Assignments as a course sets them. The harness's {@code Assignment} is a folder of tests; a
 * <em>coursework</em> is that folder in a course, with its <em>versions</em>, its <em>policy</em>
 * and its teams.
 */
@NullMarked
package dev.lockstep.server.assignment;

import org.jspecify.annotations.NullMarked;
