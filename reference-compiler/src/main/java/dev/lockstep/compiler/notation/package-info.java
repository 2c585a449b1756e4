/**
 * Readers that turn a grammar file into a {@link dev.lockstep.compiler.grammar.Grammar}: textbook
 * BNF, EBNF, and yacc. Each stops at the first error, and hands warnings to its caller.
 */
@NullMarked
package dev.lockstep.compiler.notation;

import org.jspecify.annotations.NullMarked;
