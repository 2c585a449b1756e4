/**
 * The built-in programming languages. Each is one class here, which supplies its features, its
 * generators and mistakes, and its cuts. The packages {@code feature}, {@code generate} and {@code
 * shrink} ask it what it has, and never which language it is.
 */
@NullMarked
package dev.lockstep.harness.builtin;

import org.jspecify.annotations.NullMarked;
