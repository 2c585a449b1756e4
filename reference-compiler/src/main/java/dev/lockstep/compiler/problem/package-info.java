/**
 * The front end's errors and warnings about a program.
 *
 * <p>{@code Code} is the catalogue of messages. A <em>problem</em> is one of them at a place,
 * together with the other places at which a student's compiler may fairly report it.
 */
@NullMarked
package dev.lockstep.compiler.problem;

import org.jspecify.annotations.NullMarked;
