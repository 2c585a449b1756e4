/**
 * C-Minus, from Appendix A of Louden's <em>Compiler Construction</em>, and its dialects. Its token
 * file and grammars are resources of this package.
 */
@NullMarked
package dev.lockstep.compiler.cminus;

import org.jspecify.annotations.NullMarked;
