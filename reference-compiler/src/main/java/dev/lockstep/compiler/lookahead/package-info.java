/**
 * More than one terminal of lookahead: FIRST_k, FOLLOW_k, and the strong LL(k) and SLR(k) tables
 * that are built from them as LL(1) and SLR(1) are from FIRST and FOLLOW.
 *
 * <p>A <em>lookahead</em> is a string of k terminals, or of fewer that ends in {@code $}. FIRST_k
 * also holds the shorter strings that a symbol derives in full, ε among them.
 */
@NullMarked
package dev.lockstep.compiler.lookahead;

import org.jspecify.annotations.NullMarked;
