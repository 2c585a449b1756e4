package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * Extensions and overrides. Each is appended with its reason, and a student's newest entry applies.
 */
@Repository
public class Adjustments {
  private final JdbcClient db;
  private final AuditLog audit;

  Adjustments(JdbcClient db, AuditLog audit) {
    this.db = db;
    this.audit = audit;
  }

  /** An extension or an override; with no value, it withdraws the one before. */
  public record Entry(
      boolean extension,
      @Nullable OffsetDateTime dueAt,
      @Nullable BigDecimal score,
      String reason,
      String setBy,
      OffsetDateTime createdAt) {}

  /** Gives a student a later due time, or with null takes it back. */
  @Transactional
  public void extend(
      Visit by, Coursework work, Member student, @Nullable Instant dueAt, String reason) {
    Instant classDue = work.policy().dueAt();
    if (dueAt != null && (classDue == null || !dueAt.isAfter(classDue))) {
      throw Refusal.invalid("An extension must end after the assignment's own due time.");
    }
    db.sql(
            "insert into extension (assignment_id, account_id, reason, set_by, due_at) values (?, ?, ?, ?, ?)")
        .params(work.id(), student.id(), reason, by.account().id())
        .param(Sql.time(dueAt))
        .update();
    String what =
        dueAt == null ? "withdrawn" : "until " + Formats.time(dueAt, work.course().zone());
    audit.record(by, "set an extension", detail(work, student, what, reason));
  }

  /**
   * Gives several students one due time.
   *
   * @return those who already had a later one, which they keep
   */
  @Transactional
  public List<Member> extendAll(
      Visit by, Coursework work, List<Member> students, Instant dueAt, String reason) {
    Map<Long, Instant> before = extensions(work);
    List<Member> kept = new ArrayList<>();
    for (Member student : students) {
      boolean shortens = before.getOrDefault(student.id(), dueAt).isAfter(dueAt);
      if (shortens) {
        kept.add(student);
      } else {
        extend(by, work, student, dueAt, reason);
      }
    }
    return kept;
  }

  /** Sets a student's final score, or with null goes back to the derived one. */
  @Transactional
  public void override(
      Visit by, Coursework work, Member student, @Nullable BigDecimal score, String reason) {
    BigDecimal maximum = work.maximum();
    if (score != null && (score.signum() < 0 || score.compareTo(maximum) > 0)) {
      throw Refusal.invalid("The score must be from 0 to " + Formats.points(maximum) + ".");
    }
    db.sql(
            """
            insert into score_override (assignment_id, account_id, reason, set_by, max_score, score)
            values (?, ?, ?, ?, ?, ?)
            """)
        .params(work.id(), student.id(), reason, by.account().id(), maximum)
        .param(score)
        .update();
    String what = score == null ? "withdrawn" : "to " + Formats.points(score);
    audit.record(by, "overrode a score", detail(work, student, what, reason));
  }

  static String detail(Coursework work, Member student, String what, String reason) {
    return work.name() + ", " + student.username() + ", " + what + ": " + reason;
  }

  /** All of a student's adjustments for an assignment, newest first. */
  public List<Entry> history(Coursework work, Member student) {
    return db.sql(
            """
            select extension, due_at, score, reason, username as set_by, entry.created_at from (
              select true as extension, due_at, null as score, reason, set_by, created_at
              from extension where assignment_id = :work and account_id = :student
              union all
              select false, null, score, reason, set_by, created_at
              from score_override where assignment_id = :work and account_id = :student) entry
            join account on id = set_by order by entry.created_at desc
            """)
        .param("work", work.id())
        .param("student", student.id())
        .query(Entry.class)
        .list();
  }

  Map<Long, Instant> extensions(Coursework work) {
    return inForce(
        "extension", work, (row, unused) -> Optional.ofNullable(Sql.instant(row, "due_at")));
  }

  Map<Long, Terms.Overriding> overrides(Coursework work) {
    return inForce(
        "score_override",
        work,
        (row, unused) -> {
          String reason = row.getString("reason");
          return Optional.ofNullable(
                  Attempts.scaled(
                      row.getBigDecimal("score"), row.getBigDecimal("max_score"), work.maximum()))
              .map(score -> new Terms.Overriding(score, reason));
        });
  }

  private <T> Map<Long, T> inForce(String table, Coursework work, RowMapper<Optional<T>> value) {
    Map<Long, T> byStudent = new HashMap<>();
    db.sql("select * from " + table + " where assignment_id = ? order by id")
        .param(work.id())
        .query(
            (RowCallbackHandler)
                row -> {
                  T newest = value.mapRow(row, 0).orElse(null);
                  byStudent.compute(row.getLong("account_id"), (unused, older) -> newest);
                });
    return byStudent;
  }
}
