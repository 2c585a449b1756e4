/** Containers and graph routines over plain {@code int}s, which the algorithms share. */
@NullMarked
package dev.lockstep.compiler.collect;

import org.jspecify.annotations.NullMarked;
