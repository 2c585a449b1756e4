/**
 * The program that is process 1 of a sandbox. It takes requests on standard input, runs each
 * command under limits, puts the sandbox back as it was, and answers on standard output. It knows
 * nothing of compilers, tests or answers. It calls the C library through JNA, because Java can
 * neither reap orphans nor shield a process from its own user.
 */
@NullMarked
package dev.lockstep.supervisor;

import org.jspecify.annotations.NullMarked;
