/**
 * Regular expressions in lex syntax: text in, a {@link dev.lockstep.compiler.regex.Regex} tree, and
 * an NFA out by the McNaughton-Yamada-Thompson construction. Where flex works on bytes, these work
 * on Unicode characters.
 */
@NullMarked
package dev.lockstep.compiler.regex;

import org.jspecify.annotations.NullMarked;
