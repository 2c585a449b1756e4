/**
 * The scanner generator: a lex file in, a {@link dev.lockstep.compiler.lex.Lexer} out, which splits
 * text as flex's scanner would. The longest match wins, and among equals the first rule.
 *
 * <p>A <em>start condition</em> is a mode that selects which rules are active. An <em>action</em>
 * is C code, which is never run, only searched for what it returns and which condition it enters.
 */
@NullMarked
package dev.lockstep.compiler.lex;

import org.jspecify.annotations.NullMarked;
