/** What students are given: an assignment with everything secret taken out. */
@NullMarked
package dev.lockstep.harness.kit;

import org.jspecify.annotations.NullMarked;
