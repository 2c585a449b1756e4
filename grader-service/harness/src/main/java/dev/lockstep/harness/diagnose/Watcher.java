package dev.lockstep.harness.diagnose;

import dev.lockstep.harness.report.Diagnosis;

/** Follows one diagnosis, on its thread. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /** Called whenever there is more to show. */
  default void found(Diagnosis soFar) {}

  /** Called at the end, with the number of times that a compiler was run. */
  default void tried(int times) {}

  /**
   * Asked before the build and before each try. It may wait, to let other work run first, and that
   * time is not counted.
   *
   * @return false to drop the diagnosis
   */
  default boolean mayGoOn() {
    return true;
  }
}
