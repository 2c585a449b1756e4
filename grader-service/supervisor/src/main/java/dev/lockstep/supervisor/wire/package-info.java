/**
 * What the host and the supervisor say to each other. The host trusts none of it, so every read is
 * bounded.
 */
@NullMarked
package dev.lockstep.supervisor.wire;

import org.jspecify.annotations.NullMarked;
