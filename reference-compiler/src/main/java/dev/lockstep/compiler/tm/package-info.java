/**
 * The TM, the Tiny Machine of Louden's <em>Compiler Construction</em>: text goes in, a run comes
 * out.
 *
 * <p>The machine has eight registers, of which r7 is the program counter, and separate memories for
 * instructions and data. An instruction's place is its <em>location</em>; a data word's is its
 * <em>address</em>. {@code TmLoader} reads the text, {@code Machine} defines each instruction,
 * {@code FastLoop} runs the common ones quickly, and {@code Debugger} is the interactive simulator.
 */
@NullMarked
package dev.lockstep.compiler.tm;

import org.jspecify.annotations.NullMarked;
