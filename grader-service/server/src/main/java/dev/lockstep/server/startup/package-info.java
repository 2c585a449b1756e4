/** Settings in, a running Spring application out. It checks them, and migrates the database. */
@NullMarked
package dev.lockstep.server.startup;

import org.jspecify.annotations.NullMarked;
