/**
 * The phases {@code blocks}, {@code liveness} and {@code allocate}: three-address text goes in, and
 * facts about its lines come out.
 *
 * <p>These are the textbook's algorithms, with no short cut for speed. {@code ProcedureFlow} finds
 * the <em>leaders</em> and the basic blocks. Two variables <em>interfere</em> if one is written
 * while the other is live, and {@code Colouring} gives such variables different registers, by
 * Chaitin's algorithm with Briggs's optimistic colouring.
 */
@NullMarked
package dev.lockstep.compiler.dataflow;

import org.jspecify.annotations.NullMarked;
