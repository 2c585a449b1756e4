/** The {@code lockstep} command, and those of its subcommands that need no server. */
@NullMarked
package dev.lockstep.harness.cli;

import org.jspecify.annotations.NullMarked;
