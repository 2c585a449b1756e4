/**
 * What every way of running a program shares.
 *
 * <p>An {@link dev.lockstep.compiler.run.Executable} runs against a <em>console</em> under
 * <em>limits</em>. It <em>halts</em>, or it stops with a <em>fault</em>. A <em>word</em> is 32 bits
 * and holds an integer, a boolean (0 or 1), an address, or the bits of a float.
 */
@NullMarked
package dev.lockstep.compiler.run;

import org.jspecify.annotations.NullMarked;
