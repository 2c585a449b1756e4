/** The comparison of storage layouts, which explains a wrong number by the rule that gives it. */
@NullMarked
package dev.lockstep.harness.compare.layout;

import org.jspecify.annotations.NullMarked;
