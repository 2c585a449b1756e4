/**
 * Predictive parsing: a grammar in, the LL(1) table out, and the stack parser that it drives (Aho,
 * Lam, Sethi and Ullman, sections 4.4.3 to 4.4.5). A <em>cell</em> holds the productions to expand
 * for one nonterminal and one lookahead; a cell with several is a <em>conflict</em>.
 */
@NullMarked
package dev.lockstep.compiler.ll;

import org.jspecify.annotations.NullMarked;
