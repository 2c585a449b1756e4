/**
 * Readers that turn a grammar file into a {@link dev.lockstep.compiler.grammar.Grammar}: textbook
 * BNF, EBNF, and yacc. Each stops at the first error, and hands warnings to its caller.
 *
 * <p>A <em>slip</em> is a place where a grammar that was copied from print does not say what it
 * means, such as {@code E+T} for {@code E + T}. To read a file as meant, a reader first takes out
 * the {@code PrintedLayout}, and then corrects the {@code Spacing}, the {@code EmptyStrings} and,
 * in EBNF, the {@code LiteralMarks}.
 */
@NullMarked
package dev.lockstep.compiler.notation;

import org.jspecify.annotations.NullMarked;
