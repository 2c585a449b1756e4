/**
 * Stored results in, a ranking by efficiency out. It reads only visible tests, and only results
 * that their own student may see, so it reveals nothing that the result pages hide.
 */
@NullMarked
package dev.lockstep.server.leaderboard;

import org.jspecify.annotations.NullMarked;
