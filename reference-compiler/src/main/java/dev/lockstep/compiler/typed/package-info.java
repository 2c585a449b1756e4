/**
 * The typed tree: what the checker makes of a valid program, and all that the interpreter and the
 * back ends see.
 *
 * <p>It is the same for all the languages. Every name is resolved, every operator is specific to
 * its operands' type, every conversion is a node, and initialisers have become assignments.
 */
@NullMarked
package dev.lockstep.compiler.typed;

import org.jspecify.annotations.NullMarked;
