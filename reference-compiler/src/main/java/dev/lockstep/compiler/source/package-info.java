/**
 * Bytes in, text out, and diagnostics about that text.
 *
 * <p>Every file that Lockstep reads becomes a {@link dev.lockstep.compiler.source.Source} here, so
 * no reader deals with encodings or line endings. An <em>offset</em> is an index into the source's
 * text; it becomes a line and a column only when someone needs to read it.
 */
@NullMarked
package dev.lockstep.compiler.source;

import org.jspecify.annotations.NullMarked;
