/**
 * Students' tests in, what each catches out. One background job has the reference check a test, and
 * another runs the valid tests against each compiler. Neither touches a run or a score: points
 * reach a grade only when an instructor awards them.
 */
@NullMarked
package dev.lockstep.server.tournament;

import org.jspecify.annotations.NullMarked;
