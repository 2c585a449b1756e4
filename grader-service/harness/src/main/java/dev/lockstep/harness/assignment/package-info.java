/**
 * A folder with {@code assignment.yml} in, a checked {@link
 * dev.lockstep.harness.assignment.Assignment} out. Every refusal names a file and a line.
 */
@NullMarked
package dev.lockstep.harness.assignment;

import org.jspecify.annotations.NullMarked;
