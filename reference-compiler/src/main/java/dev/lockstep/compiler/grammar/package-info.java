/**
 * Context-free grammars, and the facts about one that every parser needs.
 *
 * <p>A <em>production</em> is one alternative, {@code A -> α}. A symbol is <em>nullable</em> if it
 * derives the empty string, <em>productive</em> if it derives any string of terminals, and
 * <em>reachable</em> if it occurs in some form derived from the start symbol. FIRST and FOLLOW are
 * as in Aho, Lam, Sethi and Ullman, section 4.4.2. A set of terminals is a {@code BitSet} of ids.
 */
@NullMarked
package dev.lockstep.compiler.grammar;

import org.jspecify.annotations.NullMarked;
