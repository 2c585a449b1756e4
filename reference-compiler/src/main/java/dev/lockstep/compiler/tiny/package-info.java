/**
 * TINY, from Louden's <em>Compiler Construction</em>. Its token file and grammars are resources of
 * this package.
 */
@NullMarked
package dev.lockstep.compiler.tiny;

import org.jspecify.annotations.NullMarked;
