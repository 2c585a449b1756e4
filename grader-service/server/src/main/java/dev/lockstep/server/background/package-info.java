/**
 * Work about a whole class, for which no student waits. A worker does one piece at a time, and
 * pauses it while there are scores to give.
 */
@NullMarked
package dev.lockstep.server.background;

import org.jspecify.annotations.NullMarked;
