/**
 * What all parsers of a sentence have in common: the listener for their steps, parse trees, and the
 * derivations that a tree represents. A <em>sentence</em> is an array of terminal ids, without
 * {@code $}; a <em>position</em> is an index into it, and its length is the end of input.
 */
@NullMarked
package dev.lockstep.compiler.parse;

import org.jspecify.annotations.NullMarked;
