/**
 * Tests that students write: which are fair, which compilers fail them, and what each has earned. A
 * test runs in a sandbox that never holds a hidden input, and only a verdict comes out.
 */
@NullMarked
package dev.lockstep.harness.tournament;

import org.jspecify.annotations.NullMarked;
