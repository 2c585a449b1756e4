/**
 * Questions about a grammar as a whole: which sentences it has up to some length, whether one of
 * them has two parse trees, and which parsing methods can handle it. Ambiguity and equivalence are
 * undecidable, so those answers hold only up to the length searched.
 */
@NullMarked
package dev.lockstep.compiler.ambiguity;

import org.jspecify.annotations.NullMarked;
