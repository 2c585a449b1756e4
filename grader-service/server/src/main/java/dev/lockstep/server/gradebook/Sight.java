package dev.lockstep.server.gradebook;

import dev.lockstep.server.course.Visit;

/** Who is reading a grade. */
public enum Sight {
  /** Sees hidden scores and results over the quota only once they are released. */
  STUDENT,
  STAFF;

  /** The sight of a visitor. */
  public static Sight of(Visit visit) {
    return visit.isStaff() ? STAFF : STUDENT;
  }
}
