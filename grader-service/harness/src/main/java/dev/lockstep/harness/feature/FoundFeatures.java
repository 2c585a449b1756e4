package dev.lockstep.harness.feature;

import java.util.HashSet;
import java.util.Set;

/** The ids of the features found so far in one program. */
final class FoundFeatures {
  private final Set<String> ids = new HashSet<>();

  /** Adds a feature, and those of which it is a special case. */
  void add(String id) {
    int dot = id.lastIndexOf('.');
    if (ids.add(id) && dot > 0) {
      add(id.substring(0, dot));
    }
  }

  void when(boolean used, String id) {
    if (used) {
      add(id);
    }
  }

  Set<String> ids() {
    return ids;
  }
}
