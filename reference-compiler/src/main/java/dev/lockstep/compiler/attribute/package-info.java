/**
 * Attribute grammars (Aho, Lam, Sethi and Ullman, sections 5.1 and 5.2): a grammar with equations
 * and a parse tree in, the value of every attribute out.
 *
 * <p>An equation of a production defines a <em>synthesised</em> attribute of its left side, or an
 * <em>inherited</em> attribute of a symbol on its right. An <em>occurrence</em> numbers those
 * symbols: 0 is the left side, and 1 the first on the right.
 */
@NullMarked
package dev.lockstep.compiler.attribute;

import org.jspecify.annotations.NullMarked;
