/**
 * An assignment and a submission in, an outcome out. A {@link dev.lockstep.harness.grade.Suite} is
 * an assignment with its answer keys, made once; a {@link dev.lockstep.harness.grade.Grader} marks
 * submissions against it.
 */
@NullMarked
package dev.lockstep.harness.grade;

import org.jspecify.annotations.NullMarked;
