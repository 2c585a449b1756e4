/** The subcommands of {@code lockstep} that need a database, such as {@code serve}. */
@NullMarked
package dev.lockstep.server.command;

import org.jspecify.annotations.NullMarked;
