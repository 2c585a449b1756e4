/**
 * The service. {@code command} has the commands that run it, and {@code startup} starts Spring.
 * Most other packages are one feature, with its tables, its rules and its pages.
 */
@NullMarked
package dev.lockstep.server;

import org.jspecify.annotations.NullMarked;
