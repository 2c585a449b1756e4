package dev.lockstep.server.notice;

import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Calls the watchers. Grades are derived, so only a periodic check can find that a grade has
 * changed.
 */
@Service
class NewsChecker {
  private static final Logger LOG = LoggerFactory.getLogger(NewsChecker.class);

  private final JdbcClient db;
  private final TransactionTemplate transaction;
  private final Courses courses;
  private final List<Watcher> watchers;
  private final List<CourseWatcher> courseWatchers;

  NewsChecker(
      JdbcClient db,
      TransactionTemplate transaction,
      Courses courses,
      List<Watcher> watchers,
      List<CourseWatcher> courseWatchers) {
    this.db = db;
    this.transaction = transaction;
    this.courses = courses;
    this.watchers = watchers;
    this.courseWatchers = courseWatchers;
  }

  private record Changed(long courseId, String stamp) {}

  /** Checks everything once. A part that fails is tried at the next check, and delays no other. */
  void look() {
    watchers.forEach(watcher -> apart(watcher::look));
    for (Changed changed : changedCourses()) {
      apart(
          () -> {
            db.sql(
                    "insert into course_stamp values (?, ?) on conflict (course_id) do update set stamp = excluded.stamp")
                .params(changed.courseId(), changed.stamp())
                .update();
            Course course = courses.get(changed.courseId());
            courseWatchers.forEach(watcher -> watcher.look(course));
          });
    }
  }

  /** Every change by staff is in the audit log, so no feature has to remember to report its own. */
  private List<Changed> changedCourses() {
    return db.sql(
            """
            select * from (
              select c.id as course_id, concat_ws(' ',
                (select count(*) from audit_entry where course_id = c.id),
                (select count(*) from assignment where course_id = c.id and opens_at <= now()),
                (select count(*) from assignment_version v join assignment a on a.id = assignment_id
                 where course_id = c.id and ready),
                (select count(score) from submission s join assignment a on a.id = assignment_id
                 join run r on r.id = s.run_id where course_id = c.id)) as stamp
              from course c where archived_at is null offset 0) present
            where (course_id, stamp) not in (select course_id, stamp from course_stamp)
            """)
        .query(Changed.class)
        .list();
  }

  private void apart(Runnable part) {
    try {
      transaction.executeWithoutResult(unused -> part.run());
    } catch (RuntimeException e) {
      LOG.error("The check for new notices failed", e);
    }
  }
}
