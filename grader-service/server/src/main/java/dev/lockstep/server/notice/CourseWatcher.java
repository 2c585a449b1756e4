package dev.lockstep.server.notice;

import dev.lockstep.server.course.Course;

/** Looks for what a change to a course's grades means for someone. */
public interface CourseWatcher {
  /** Called in a transaction, when something has happened that can change a grade. */
  void look(Course changed);
}
