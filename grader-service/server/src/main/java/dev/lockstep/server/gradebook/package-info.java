/**
 * Grades, which are derived and never stored. {@code GradeRule} is the one function from facts
 * (submissions, marks, adjustments, extensions, overrides) and the current policy to a grade. An
 * <em>attempt</em> is a submission with the run in force; its <em>standing</em> is what the policy
 * makes of it.
 */
@NullMarked
package dev.lockstep.server.gradebook;

import org.jspecify.annotations.NullMarked;
