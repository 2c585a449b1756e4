/**
 * The comparisons of the phases on three-address code. A block is known by its lines and not by its
 * name, and any allocation that keeps interfering variables apart is right.
 */
@NullMarked
package dev.lockstep.harness.compare.flow;

import org.jspecify.annotations.NullMarked;
