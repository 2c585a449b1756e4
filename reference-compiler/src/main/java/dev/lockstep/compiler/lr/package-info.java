/**
 * Bottom-up parsing: a grammar in; an LR automaton, its table and the shift-reduce parser out.
 *
 * <p>An <em>item</em> is a production with a dot in it. A state is known by its <em>kernel</em>,
 * the items that a transition made; its <em>closure</em> adds those with the dot at the start. Its
 * <em>core</em> is its items without lookaheads. The four methods differ only in the lookaheads on
 * which a finished item reduces, and LR(1) in splitting states by them. LALR(1) follows DeRemer and
 * Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets".
 *
 * <p>The grammar is augmented with {@code S' -> S}, and the parser accepts on {@code $} in the
 * state after S. As in Bison, productions that can derive no string are left out.
 */
@NullMarked
package dev.lockstep.compiler.lr;

import org.jspecify.annotations.NullMarked;
