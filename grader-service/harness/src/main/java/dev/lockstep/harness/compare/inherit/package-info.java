/** The comparison for name lookup in classes that have several parents. */
@NullMarked
package dev.lockstep.harness.compare.inherit;

import org.jspecify.annotations.NullMarked;
