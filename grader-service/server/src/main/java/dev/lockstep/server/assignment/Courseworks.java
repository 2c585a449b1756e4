package dev.lockstep.server.assignment;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.database.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The assignments of all courses, with their policies and versions. */
@Repository
public class Courseworks {
  private static final String SELECT =
      """
      select a.*, v.id as version_id, number, title, files, generated, max_score, visible_max,
             problem, created_at,
        (select sum(case when extra then 0 else points end) from rubric_criterion
         where assignment_id = a.id) as rubric_points
      from assignment a, lateral (
        select * from assignment_version where assignment_id = a.id
        order by ready desc, turn desc limit 1) v
      """;

  private final JdbcClient db;
  private final Courses courses;

  Courseworks(JdbcClient db, Courses courses) {
    this.db = db;
    this.courses = courses;
  }

  /** A course's assignments in the order of their due dates. Late days are used in this order. */
  public List<Coursework> of(Course course) {
    return db.sql(SELECT + "where course_id = ? order by due_at nulls last, a.id")
        .param(course.id())
        .query((row, unused) -> read(course, row))
        .list();
  }

  /** The assignment of a name. */
  public Optional<Coursework> find(Course course, String name) {
    return db.sql(SELECT + "where course_id = ? and name = ?")
        .params(course.id(), name)
        .query((row, unused) -> read(course, row))
        .optional();
  }

  /** The assignment of an id that is known to exist. */
  public Coursework get(long id) {
    long courseId =
        db.sql("select course_id from assignment where id = ?")
            .param(id)
            .query(Long.class)
            .single();
    Course course = courses.get(courseId);
    return db.sql(SELECT + "where a.id = ?")
        .param(id)
        .query((row, unused) -> read(course, row))
        .single();
  }

  /** An assignment's versions, newest first. */
  List<Version> versions(Coursework work) {
    return db.sql("select * from assignment_version where assignment_id = ? order by number desc")
        .param(work.id())
        .query(Version.class)
        .list();
  }

  /** The version that staff loaded or chose last. It is in use once its answers are ready. */
  public Version chosen(Coursework work) {
    return db.sql(
            "select * from assignment_version where assignment_id = ? order by turn desc limit 1")
        .param(work.id())
        .query(Version.class)
        .single();
  }

  /** What {@code lockstep check} notes about a version's tests. For staff alone. */
  List<String> notes(Version version) {
    return db.sql("select notes from assignment_version where id = ?")
        .param(version.id())
        .query((row, unused) -> Sql.strings(row, "notes"))
        .single();
  }

  /** The version of an id that is known to exist. */
  public Version version(long id) {
    return db.sql("select * from assignment_version where id = ?")
        .param(id)
        .query(Version.class)
        .single();
  }

  /** Replaces an assignment's policy. */
  public void setPolicy(Coursework work, Policy policy) {
    db.sql(
            """
            update assignment
            set opens_at = :opens, due_at = :due, closes_at = :closes, grace_minutes = :grace,
                penalty_percent = :penalty, counts = :counts, results_per_day = :quota,
                disclosure = :disclosure
            where id = :id
            """)
        .param("opens", Sql.time(policy.opensAt()))
        .param("due", Sql.time(policy.dueAt()))
        .param("closes", Sql.time(policy.closesAt()))
        .param("grace", policy.graceMinutes())
        .param("penalty", policy.penaltyPercent())
        .param("counts", policy.counts().name())
        .param("quota", policy.resultsPerDay())
        .param("disclosure", policy.disclosure().name())
        .param("id", work.id())
        .update();
  }

  private static Coursework read(Course course, ResultSet row) throws SQLException {
    Policy policy =
        new Policy(
            Sql.instant(row, "opens_at"),
            Sql.instant(row, "due_at"),
            Sql.instant(row, "closes_at"),
            row.getInt("grace_minutes"),
            row.getInt("penalty_percent"),
            Policy.Counts.valueOf(row.getString("counts")),
            row.getObject("results_per_day", Integer.class),
            Disclosure.valueOf(row.getString("disclosure")));
    Version version =
        new Version(
            row.getLong("version_id"),
            row.getInt("number"),
            row.getString("title"),
            row.getString("files"),
            row.getString("generated"),
            row.getBigDecimal("max_score"),
            row.getBigDecimal("visible_max"),
            row.getString("problem"),
            row.getObject("created_at", OffsetDateTime.class));
    BigDecimal rubricPoints = row.getBigDecimal("rubric_points");
    HandMarking marking =
        new HandMarking(
            rubricPoints != null,
            requireNonNullElse(rubricPoints, BigDecimal.ZERO),
            row.getBoolean("marks_released"),
            row.getBoolean("marked_anonymously"));
    return new Coursework(
        row.getLong("id"),
        course,
        row.getString("name"),
        policy,
        version,
        marking,
        row.getObject("team_size", Integer.class));
  }
}
