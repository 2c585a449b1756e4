/**
 * A failing input in, a smaller one that fails in the same way out. <em>Reducers</em> propose
 * smaller inputs; the shrinker keeps each that still fails, as in Zeller and Hildebrandt's delta
 * debugging. A proposal need not be valid, since the reference checks it before the student's
 * compiler sees it.
 */
@NullMarked
package dev.lockstep.harness.shrink;

import org.jspecify.annotations.NullMarked;
