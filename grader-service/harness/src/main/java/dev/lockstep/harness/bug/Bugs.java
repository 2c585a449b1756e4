package dev.lockstep.harness.bug;

import java.util.List;

/** Every bug in the catalogue. */
public final class Bugs {
  private Bugs() {}

  public static List<Bug> all() {
    return ProgramBugs.all();
  }
}
