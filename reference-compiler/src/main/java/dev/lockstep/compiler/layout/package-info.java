/**
 * Storage layout: C declarations go in, and the size, alignment and field offsets of each type come
 * out, by the rules of x86-64.
 *
 * <p>A value's address must be a multiple of its type's <em>alignment</em>. <em>Padding</em> is the
 * unused bytes that make it so.
 */
@NullMarked
package dev.lockstep.compiler.layout;

import org.jspecify.annotations.NullMarked;
