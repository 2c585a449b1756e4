/**
 * Judging, as pure functions. A <em>question</em> is a phase and an input; an <em>answer</em> is
 * what a compiler printed for it. A {@link dev.lockstep.harness.compare.Comparison} turns the
 * reference's answer into an <em>answer key</em>, once, and the key judges each student's output by
 * its meaning. The comparisons themselves are in the packages below this one.
 */
@NullMarked
package dev.lockstep.harness.compare;

import org.jspecify.annotations.NullMarked;
