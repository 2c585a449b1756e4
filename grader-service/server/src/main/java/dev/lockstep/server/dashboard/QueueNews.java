package dev.lockstep.server.dashboard;

import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.notice.Notice;
import dev.lockstep.server.notice.Notices;
import dev.lockstep.server.notice.Watcher;
import dev.lockstep.server.queue.WorkerRegister;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Notifies staff of grader faults, and of work that waits with no worker to take it. */
@Component
class QueueNews implements Watcher {
  private static final String BY_COURSE =
      """
      select course_id, min(r.id) as oldest, (array_agg(faults order by r.id))[1] as faults
      from run r join submission s on s.id = r.submission_id join assignment a on a.id = s.assignment_id
        left join regrade g on g.id = r.regrade_id
      where (s.run_id = r.id or g.state = 'OPEN') and %s group by course_id
      """;

  private final JdbcClient db;
  private final WorkerRegister workers;
  private final Courses courses;
  private final Notices notices;

  QueueNews(JdbcClient db, WorkerRegister workers, Courses courses, Notices notices) {
    this.db = db;
    this.workers = workers;
    this.courses = courses;
    this.notices = notices;
  }

  /** The oldest run represents them all, so an outage is one notice and not a thousand. */
  private record Stuck(long courseId, long oldest, int faults) {}

  @Override
  public void look() {
    tell(
        "status = 'GRADER_FAILED'",
        "fault",
        "The grader has failed on a submission. It needs a retry.");
    if (!workers.isAnyAlive()) {
      tell(
          "status in ('QUEUED', 'RUNNING') and queued_at < now() - interval '2 minutes'",
          "no-worker",
          "Submissions are waiting, and no worker is running. Tell whoever runs the server.");
    }
  }

  private void tell(String condition, String kind, String text) {
    for (Stuck stuck : db.sql(BY_COURSE.formatted(condition)).query(Stuck.class).list()) {
      Course course = courses.get(stuck.courseId());
      notices.tellStaff(
          course,
          new Notice(
              text, course.path("queue"), kind + " " + stuck.oldest() + " " + stuck.faults()));
    }
  }
}
