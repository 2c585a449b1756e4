/**
 * The service, and the commands that run it. Each package below is one feature, with its tables,
 * its rules and its pages.
 */
@NullMarked
package dev.lockstep.server;

import org.jspecify.annotations.NullMarked;
