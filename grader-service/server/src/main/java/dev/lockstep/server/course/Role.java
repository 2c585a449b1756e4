package dev.lockstep.server.course;

/** What a member is in a course. */
public enum Role {
  STUDENT,
  TA,
  INSTRUCTOR
}
