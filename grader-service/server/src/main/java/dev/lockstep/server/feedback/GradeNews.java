package dev.lockstep.server.feedback;

import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.notice.CourseWatcher;
import dev.lockstep.server.notice.Notice;
import dev.lockstep.server.notice.Notices;
import dev.lockstep.server.queue.Status;
import dev.lockstep.server.web.Formats;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Tells students of a release, or of a grade that has changed. It reads each grade as its student
 * sees it, so not even the arrival of a notice can reveal a hidden score.
 */
@Component
class GradeNews implements CourseWatcher {
  private final JdbcClient db;
  private final Courseworks courseworks;
  private final Members members;
  private final Gradebook gradebook;
  private final Notices notices;

  GradeNews(
      JdbcClient db,
      Courseworks courseworks,
      Members members,
      Gradebook gradebook,
      Notices notices) {
    this.db = db;
    this.courseworks = courseworks;
    this.members = members;
    this.gradebook = gradebook;
    this.notices = notices;
  }

  /**
   * A grade as one check saw it.
   *
   * @param results how many of the student's submissions had a result
   */
  private record Seen(
      long accountId, String score, int results, boolean testsReleased, boolean marksReleased) {
    static Seen of(long student, Coursework work, Grade grade) {
      long results =
          grade.history().stream()
              .filter(s -> !s.status().isPending() && s.status() != Status.GRADER_FAILED)
              .count();
      return new Seen(
          student,
          grade.score() == null
              ? ""
              : Formats.points(grade.score()) + "/" + Formats.points(grade.maximum()),
          (int) results,
          work.policy().disclosure().isReleased(),
          grade.parts().showsMarks());
    }

    /** A student who has just had a result expects their grade to change. */
    Optional<String> newsSince(Seen before, String title) {
      if (marksReleased && !before.marksReleased) {
        return Optional.of("The marks and comments for " + title + " are released.");
      }
      if (testsReleased && !before.testsReleased) {
        return Optional.of("The results of " + title + " are released.");
      }
      return results == before.results && !score.equals(before.score)
          ? Optional.of("Your grade in " + title + " has changed.")
          : Optional.empty();
    }
  }

  @Override
  public void look(Course changed) {
    List<Long> students = members.students(changed).stream().map(Member::id).toList();
    courseworks.of(changed).stream()
        .filter(Coursework::isOpen)
        .forEach(work -> look(work, students));
  }

  private void look(Coursework work, List<Long> students) {
    Map<Long, Seen> earlier =
        db
            .sql("select * from grade_seen where assignment_id = ?")
            .param(work.id())
            .query(Seen.class)
            .list()
            .stream()
            .collect(toMap(Seen::accountId, seen -> seen));
    Map<String, List<Long>> news = new HashMap<>();
    gradebook
        .asStudentsSee(work, students)
        .forEach(
            (student, grade) -> {
              Seen now = Seen.of(student, work, grade);
              Seen before = earlier.get(student);
              if (!now.equals(before)) {
                remember(work, now);
                Optional.ofNullable(before)
                    .flatMap(then -> now.newsSince(then, work.title()))
                    .ifPresent(
                        text ->
                            news.computeIfAbsent(text, unused -> new ArrayList<>()).add(student));
              }
            });
    news.forEach((text, told) -> notices.tell(work.course(), told, Notice.of(text, work.path())));
  }

  private void remember(Coursework work, Seen seen) {
    db.sql(
            """
            insert into grade_seen values (?, ?, ?, ?, ?, ?)
            on conflict (assignment_id, account_id) do update set score = excluded.score,
              results = excluded.results, tests_released = excluded.tests_released,
              marks_released = excluded.marks_released
            """)
        .params(
            work.id(),
            seen.accountId(),
            seen.score(),
            seen.results(),
            seen.testsReleased(),
            seen.marksReleased())
        .update();
  }
}
