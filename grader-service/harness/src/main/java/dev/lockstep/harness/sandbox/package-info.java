/**
 * Where student code runs. A {@link dev.lockstep.harness.sandbox.Sandbox} is a way to start an
 * isolated supervisor, by Docker or by bubblewrap; a {@link dev.lockstep.harness.sandbox.Session}
 * is one that has been started. Everything goes in and comes out through one pipe, so no folder is
 * shared with the host.
 */
@NullMarked
package dev.lockstep.harness.sandbox;

import org.jspecify.annotations.NullMarked;
