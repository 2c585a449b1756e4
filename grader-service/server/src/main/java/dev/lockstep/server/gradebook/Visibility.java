package dev.lockstep.server.gradebook;

import dev.lockstep.server.course.Visit;

/** How much of a grade its reader may see. */
public enum Visibility {
  /** Sees hidden scores and results over the quota only once they are released. */
  STUDENT,
  STAFF;

  /** What this visitor may see. */
  public static Visibility of(Visit visit) {
    return visit.isStaff() ? STAFF : STUDENT;
  }
}
