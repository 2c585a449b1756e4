/**
 * The interpreter of the typed tree. It is the oracle: the other targets are right when they print
 * what it prints.
 *
 * <p>It stops at <em>undefined</em> behaviour, and on request it notes <em>unfair</em> behaviour.
 * Unfair behaviour is defined here, but a compiler written from the book may behave differently.
 */
@NullMarked
package dev.lockstep.compiler.interpret;

import org.jspecify.annotations.NullMarked;
