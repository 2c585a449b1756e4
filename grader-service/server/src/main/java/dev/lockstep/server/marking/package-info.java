/**
 * Marking by hand. A <em>rubric</em> has <em>criteria</em>, and each criterion has <em>items</em>
 * to tick. A <em>marking</em> is the items that were ticked for one submission. It holds no points:
 * those are worked out from the rubric as it is now, and the gradebook adds them to the grade.
 */
@NullMarked
package dev.lockstep.server.marking;

import org.jspecify.annotations.NullMarked;
