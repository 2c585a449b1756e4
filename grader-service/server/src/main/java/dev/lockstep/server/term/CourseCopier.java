package dev.lockstep.server.term;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes a new term's course from an old one. It takes what staff set up, and no one's work. */
@Service
class CourseCopier {
  private final JdbcClient db;
  private final Courses courses;
  private final Courseworks courseworks;
  private final Members members;
  private final AuditLog audit;

  CourseCopier(
      JdbcClient db, Courses courses, Courseworks courseworks, Members members, AuditLog audit) {
    this.db = db;
    this.courses = courses;
    this.courseworks = courseworks;
    this.members = members;
    this.audit = audit;
  }

  /** All dates move by the same number of days, so that the earliest falls on {@code starts}. */
  @Transactional
  Course copy(Visit by, String name, String title, LocalDate starts) {
    Course old = by.course();
    Course course = courses.create(name, title, old.zone(), old.lateDays());
    members.enrol(
        course,
        members
            .find(old, by.account().username())
            .map(Member::person)
            .orElse(Person.named(by.account().username(), "")),
        Role.INSTRUCTOR);
    List<Coursework> assignments = courseworks.of(old);
    long days =
        assignments.stream()
            .flatMap(
                work ->
                    Stream.concat(
                        Stream.ofNullable(work.policy().opensAt()),
                        Stream.ofNullable(work.policy().dueAt())))
            .min(Comparator.naturalOrder())
            .map(first -> ChronoUnit.DAYS.between(LocalDate.ofInstant(first, old.zone()), starts))
            .orElse(0L);
    assignments.forEach(work -> copy(work, course, days));
    db.sql(
            "insert into bug_note (course_id, bug, name, hint) select ?, bug, name, hint from bug_note where course_id = ?")
        .params(course.id(), old.id())
        .update();
    // A stage that was opened during the old term would reveal answers in the new term.
    db.sql(
            "insert into explorer_setting select ?, stage, shown from explorer_setting where course_id = ? and not shown")
        .params(course.id(), old.id())
        .update();
    audit.record(by, "copied the course", "to " + course.name());
    audit.record(
        new Visit(course, by.account(), Role.INSTRUCTOR, false),
        "made the course",
        "as a copy of " + old.name() + ", with dates moved by " + days + " days");
    return course;
  }

  private void copy(Coursework work, Course into, long days) {
    long id =
        db.sql(
                """
                insert into assignment (course_id, name, team_size, marked_anonymously)
                select ?, name, team_size, marked_anonymously from assignment where id = ? returning id
                """)
            .params(into.id(), work.id())
            .query(Long.class)
            .single();
    db.sql(
            """
            insert into assignment_version (assignment_id, number, turn, title, files, generated,
              tests_hash, max_score, visible_max, own_reference, answers, notes)
            select ?, 1, 1, title, files, generated, tests_hash, max_score, visible_max, own_reference,
              answers, notes
            from assignment_version where id = ?
            """)
        .params(id, work.version().id())
        .update();
    courseworks.setPolicy(courseworks.get(id), work.policy().forNewTerm(days, into.zone()));
    copyRubric(work, id);
  }

  private void copyRubric(Coursework work, long into) {
    List<Long> criteria =
        db.sql("select id from rubric_criterion where assignment_id = ? order by id")
            .param(work.id())
            .query((row, unused) -> row.getLong(1))
            .list();
    for (long criterion : criteria) {
      db.sql(
              """
              with copied as (
                insert into rubric_criterion (assignment_id, title, points, starts_full, extra)
                select :work, title, points, starts_full, extra from rubric_criterion where id = :old
                returning id)
              insert into rubric_item (criterion_id, title, points)
              select copied.id, title, points from copied, rubric_item i where criterion_id = :old order by i.id
              """)
          .params(Map.of("work", into, "old", criterion))
          .update();
    }
  }
}
