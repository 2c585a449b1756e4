/**
 * What all parsers of a sentence have in common: the listener that hears their steps, parse trees,
 * and the derivations that a tree stands for. A <em>sentence</em> is an array of terminal ids,
 * without {@code $}; a <em>position</em> is an index into it, and its length is the end of input.
 */
@NullMarked
package dev.lockstep.compiler.parse;

import org.jspecify.annotations.NullMarked;
