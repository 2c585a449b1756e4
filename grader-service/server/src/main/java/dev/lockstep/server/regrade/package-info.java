/**
 * Grading again. A <em>regrade</em> runs an assignment's submissions against its newest version in
 * the background, and changes no grade until an instructor applies it.
 */
@NullMarked
package dev.lockstep.server.regrade;

import org.jspecify.annotations.NullMarked;
