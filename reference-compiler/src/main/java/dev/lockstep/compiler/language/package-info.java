/**
 * The compiler as a whole; start reading here.
 *
 * <pre>
 * text -> tokens -> syntax tree -> typed tree -+-> interpreter
 *                                              +-> Jasmin -> JVM class
 *                                              +-> three-address code -> TM code -> simulator
 * </pre>
 *
 * <p>{@code FrontEnd} goes as far as the typed tree, and {@code BackEnd} on from there. Both are
 * thread-safe, need no particular stack, and report bad programs as values.
 */
@NullMarked
package dev.lockstep.compiler.language;

import org.jspecify.annotations.NullMarked;
