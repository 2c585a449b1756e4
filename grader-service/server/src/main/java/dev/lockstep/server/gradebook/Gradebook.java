package dev.lockstep.server.gradebook;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Member;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Gathers the facts about students, and applies the {@link GradeRule} to them. */
@Service
public class Gradebook {
  private final Courseworks courseworks;
  private final Attempts attempts;
  private final Adjustments adjustments;
  private final PointAdjustments points;
  private final StandingExtensions standing;
  private final HandMarks handMarks;

  Gradebook(
      Courseworks courseworks,
      Attempts attempts,
      Adjustments adjustments,
      PointAdjustments points,
      StandingExtensions standing,
      HandMarks handMarks) {
    this.courseworks = courseworks;
    this.attempts = attempts;
    this.adjustments = adjustments;
    this.points = points;
    this.standing = standing;
    this.handMarks = handMarks;
  }

  /** A student and their grade. */
  public record Line(Member student, Grade grade) {}

  /** One student's grade. */
  public Grade of(Coursework work, long studentId, Visibility visibility) {
    List<Long> student = List.of(studentId);
    return requireNonNull(grades(work, student, visibility, null).get(studentId));
  }

  /** The grades of some students by their ids, each as that student may see it. */
  public Map<Long, Grade> asStudentsSee(Coursework work, List<Long> studentIds) {
    return grades(work, studentIds, Visibility.STUDENT, null);
  }

  /** The true grades of some students, in their order. */
  public List<Line> ofClass(Coursework work, List<Member> students) {
    return ofClass(work, students, null);
  }

  /** The true grades, as they would be if a regrade were applied. */
  public List<Line> ofClass(Coursework work, List<Member> students, @Nullable Long regradeId) {
    List<Long> ids = students.stream().map(Member::id).toList();
    Map<Long, Grade> grades = grades(work, ids, Visibility.STAFF, regradeId);
    return students.stream().map(s -> new Line(s, requireNonNull(grades.get(s.id())))).toList();
  }

  private Map<Long, Grade> grades(
      Coursework work, List<Long> students, Visibility visibility, @Nullable Long regradeId) {
    return grades(
        work, students, lateDaysSpentBefore(work, students, visibility), visibility, regradeId);
  }

  private Map<Long, Grade> grades(
      Coursework work,
      List<Long> students,
      Map<Long, Integer> lateDaysSpent,
      Visibility visibility,
      @Nullable Long regradeId) {
    Map<Long, List<Attempt>> submitted = attempts.of(work, students, regradeId);
    Map<Long, Instant> extensions = new HashMap<>(adjustments.extensions(work));
    standing
        .dueTimes(work)
        .forEach((id, due) -> extensions.merge(id, due, (a, b) -> a.isAfter(b) ? a : b));
    Map<Long, List<Parts.Adjustment>> adjusted = points.inForce(work);
    Map<Long, HandMarks.Mark> marks =
        work.marking().used()
            ? handMarks.of(
                work,
                submitted.values().stream()
                    .flatMap(List::stream)
                    .map(Attempt::submissionId)
                    .toList())
            : Map.of();
    Map<Long, Terms.Overriding> overrides = adjustments.overrides(work);
    Instant now = Instant.now();
    Map<Long, Grade> grades = new HashMap<>();
    for (long student : students) {
      Terms terms =
          new Terms(
              student,
              work.policy(),
              Deadline.of(work.policy(), work.course().zone(), extensions.get(student)),
              work.course().lateDays() - lateDaysSpent.getOrDefault(student, 0),
              work.version().maxScore(),
              work.version().visibleMax(),
              overrides.get(student),
              work.marking(),
              marks,
              adjusted.getOrDefault(student, List.of()));
      grades.put(
          student,
          GradeRule.apply(terms, submitted.getOrDefault(student, List.of()), visibility, now));
    }
    return grades;
  }

  /** Only those who handed in late can have spent any, so only their work is read. */
  private Map<Long, Integer> lateDaysSpentBefore(
      Coursework work, List<Long> students, Visibility visibility) {
    Map<Long, Integer> spent = new HashMap<>();
    if (work.course().lateDays() == 0) {
      return spent;
    }
    List<Coursework> dueBefore =
        courseworks.of(work.course()).stream().takeWhile(other -> other.id() != work.id()).toList();
    Map<Long, List<Long>> possiblyLate = attempts.possiblyLate(dueBefore, students);
    for (Coursework earlier : dueBefore) {
      List<Long> late = possiblyLate.get(earlier.id());
      if (late != null) {
        grades(earlier, late, spent, visibility, null)
            .forEach((student, grade) -> spent.merge(student, grade.lateDaysSpent(), Integer::sum));
      }
    }
    return spent;
  }
}
