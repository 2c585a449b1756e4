/**
 * Machine-independent optimisation: a module goes in, and a faster one that prints the same and
 * faults at the same point comes out.
 *
 * <p>Each pass is a function from a procedure to a procedure. They rely on one property of lowered
 * code: only arrays have their address taken, so a store never changes a scalar.
 */
@NullMarked
package dev.lockstep.compiler.optimise;

import org.jspecify.annotations.NullMarked;
