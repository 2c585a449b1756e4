/**
 * Finite automata over Unicode: NFA in, DFA out by the subset construction, and the minimal DFA by
 * Hopcroft's partition refinement.
 *
 * <p>An edge carries a set of characters. A DFA splits Unicode into <em>classes</em> that its edges
 * never distinguish, and has a column for each. An accepting state carries a <em>tag</em>, which a
 * scanner uses for the number of the rule that matched; if a state would get two tags, it keeps the
 * lower. A missing transition rejects.
 */
@NullMarked
package dev.lockstep.compiler.automaton;

import org.jspecify.annotations.NullMarked;
