package dev.lockstep.server.marking;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Parts;
import dev.lockstep.server.notice.CourseWatcher;
import dev.lockstep.server.notice.Notice;
import dev.lockstep.server.notice.Notices;
import java.util.List;
import org.springframework.stereotype.Component;

/** Tells a marker when the submission that they marked is no longer the one that counts. */
@Component
class MarkingNews implements CourseWatcher {
  private final Courseworks courseworks;
  private final Members members;
  private final Gradebook gradebook;
  private final Markings markings;
  private final Notices notices;

  MarkingNews(
      Courseworks courseworks,
      Members members,
      Gradebook gradebook,
      Markings markings,
      Notices notices) {
    this.courseworks = courseworks;
    this.members = members;
    this.gradebook = gradebook;
    this.markings = markings;
    this.notices = notices;
  }

  @Override
  public void look(Course changed) {
    for (Coursework work : courseworks.of(changed)) {
      if (work.marking().used()) {
        gradebook.ofClass(work, members.students(changed)).stream()
            .map(Gradebook.Line::grade)
            .filter(
                grade -> grade.awaitsMarking() && grade.parts().marking() == Parts.Marking.OUTDATED)
            .forEach(grade -> tell(work, grade));
      }
    }
  }

  /** If the marker has left, all the staff are told. */
  private void tell(Coursework work, Grade grade) {
    Course course = work.course();
    long marked = requireNonNull(grade.parts().marked());
    long counted = requireNonNull(grade.counted()).submissionId();
    var notice =
        new Notice(
            "Submission %s of %s was marked, but submission %s now counts. Check the marks."
                .formatted(marked, work.title(), counted),
            course.path("submissions", counted, "marks"),
            "marked " + marked + ", counts " + counted);
    members
        .find(course, markings.of(marked).marker())
        .filter(Member::isOnTheStaff)
        .ifPresentOrElse(
            marker -> notices.tell(course, List.of(marker.id()), notice),
            () -> notices.tellStaff(course, notice));
  }
}
