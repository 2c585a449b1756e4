/** What staff see of a class's work on one assignment, and what they can do about one student's. */
@NullMarked
package dev.lockstep.server.dashboard;

import org.jspecify.annotations.NullMarked;
