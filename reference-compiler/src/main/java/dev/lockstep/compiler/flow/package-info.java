/**
 * Control flow and liveness, for three-address code and TM code alike.
 *
 * <p>A procedure is a list of <em>steps</em>. A <em>basic block</em> is a run of steps that is
 * entered only at its first and left only at its last. A variable is <em>live</em> where some path
 * goes on to read it before writing it. See Aho, Lam, Sethi and Ullman, sections 8.4 and 9.2.5.
 */
@NullMarked
package dev.lockstep.compiler.flow;

import org.jspecify.annotations.NullMarked;
