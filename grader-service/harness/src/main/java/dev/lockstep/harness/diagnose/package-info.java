/**
 * A scored submission in, its distinct bugs out. It works in a sandbox of its own that never holds
 * a hidden input, and changes no score.
 *
 * <p>A <em>subject</em> is the visible tests that are called alike, such as all those of one phase.
 * A <em>pattern</em> is a symptom on inputs with certain features, and a bug has one or more
 * patterns. The work goes in this order: the <em>ladder</em> of tiny programs, inputs that are
 * known to show bugs, <em>shrinking</em> of the failing cases that no bug explains yet, and
 * <em>hunting</em> with new inputs.
 */
@NullMarked
package dev.lockstep.harness.diagnose;

import org.jspecify.annotations.NullMarked;
