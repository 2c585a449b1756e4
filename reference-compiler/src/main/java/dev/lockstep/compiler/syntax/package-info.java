/**
 * Tokens and the syntax tree: a program as it was written, with nothing resolved.
 *
 * <p>The languages share one set of nodes, and each uses those that it needs. {@code Tree} is the
 * same thing as an S-expression, which is what {@code ast} prints and what is compared.
 */
@NullMarked
package dev.lockstep.compiler.syntax;

import org.jspecify.annotations.NullMarked;
