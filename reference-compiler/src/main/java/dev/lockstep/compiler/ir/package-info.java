/**
 * Three-address code: the intermediate representation, its text, and its interpreter.
 *
 * <p>A <em>module</em> is globals and <em>procedures</em>; a procedure is <em>slots</em> (its
 * parameters, locals and temporaries) and instructions. Every value is one untyped word, and
 * addresses count words. {@code Lowering} makes a module from the typed tree, by the translation
 * schemes of Aho, Lam, Sethi and Ullman, chapter 6, with conditions as jumping code.
 */
@NullMarked
package dev.lockstep.compiler.ir;

import org.jspecify.annotations.NullMarked;
