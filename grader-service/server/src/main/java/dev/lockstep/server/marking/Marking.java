package dev.lockstep.server.marking;

import java.util.Set;

/**
 * What a marker has saved for one submission.
 *
 * @param revision how often it has been saved; 0 if never
 * @param finished whether it counts, and may be shown to the student
 */
record Marking(int revision, Set<Long> items, String note, boolean finished, String marker) {
  static final Marking NONE = new Marking(0, Set.of(), "", false, "");
}
