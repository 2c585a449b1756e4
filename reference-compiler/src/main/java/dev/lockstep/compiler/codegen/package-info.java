/**
 * The TM back end: three-address code goes in, TM text comes out.
 *
 * <ol>
 *   <li>{@code Selector} picks TM <em>operations</em>, using as many <em>virtual registers</em> as
 *       it likes.
 *   <li>{@code RegisterAllocator} maps those to r0 to r5, and <em>spills</em> the rest to the
 *       frame. It is priority-based colouring, after Chow and Hennessy.
 *   <li>{@code Emitter} expands calls and comparisons, and {@code Assembly} resolves the labels.
 * </ol>
 *
 * <p>Globals are stored upwards from address 1, and the stack grows down from the top of memory. r6
 * points at the current {@code Frame}. No register is reserved for the globals: r7 has a known
 * value at each instruction, so it serves as the base of an absolute address.
 *
 * <p>A program with objects is joined to {@code collector.vc}, a resource of this package, which
 * allocates and collects them. {@code Roots} finds the references that the collector must know of,
 * and {@code StaticData} holds them and the method tables.
 */
@NullMarked
package dev.lockstep.compiler.codegen;

import org.jspecify.annotations.NullMarked;
