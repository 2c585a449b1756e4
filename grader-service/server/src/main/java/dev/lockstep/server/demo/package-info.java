/** The sample course: its people, and example submissions that are graded like any other. */
@NullMarked
package dev.lockstep.server.demo;

import org.jspecify.annotations.NullMarked;
