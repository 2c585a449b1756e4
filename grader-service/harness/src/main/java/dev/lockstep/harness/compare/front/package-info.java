/** Comparisons for a compiler's front end: tokens, trees, scopes and diagnostics. */
@NullMarked
package dev.lockstep.harness.compare.front;

import org.jspecify.annotations.NullMarked;
