/**
 * Machine-independent optimisation: a module goes in, and a faster one that prints the same and
 * faults at the same point comes out.
 *
 * <p>{@code Optimiser} calls the passes in order, and most take one procedure at a time. They rely
 * on one property of lowered code: only arrays have their address taken, so a store never changes a
 * scalar. A procedure that was read from text and lacks that property is left as it is.
 */
@NullMarked
package dev.lockstep.compiler.optimise;

import org.jspecify.annotations.NullMarked;
