/** The catalogue of phases: the files that each takes, and the comparison that marks it. */
@NullMarked
package dev.lockstep.harness.phase;

import org.jspecify.annotations.NullMarked;
