/** The example submissions that come with the course, for the demo and the tests. */
@NullMarked
package dev.lockstep.harness.example;

import org.jspecify.annotations.NullMarked;
