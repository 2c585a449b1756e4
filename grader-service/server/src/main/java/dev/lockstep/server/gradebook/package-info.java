/**
 * Grades, which are derived and never stored. {@code GradeRule} is the one function from facts
 * (submissions, marks, adjustments, extensions, overrides) and the current policy to a grade. An
 * <em>attempt</em> is a submission with its current run; its <em>standing</em> is what it is worth
 * under the policy.
 */
@NullMarked
package dev.lockstep.server.gradebook;

import org.jspecify.annotations.NullMarked;
