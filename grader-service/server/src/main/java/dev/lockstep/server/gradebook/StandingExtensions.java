package dev.lockstep.server.gradebook;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** More time on every assignment of a course, such as for a student with an accommodation. */
@Repository
public class StandingExtensions implements MergeableData {
  private static final int MOST_HOURS = 60 * 24;

  private final JdbcClient db;
  private final AuditLog audit;

  StandingExtensions(JdbcClient db, AuditLog audit) {
    this.db = db;
    this.audit = audit;
  }

  /** Gives a student the number of hours that was typed. 0 removes the extension. */
  @Transactional
  public int set(Visit by, Member student, String typedHours, String reason) {
    int hours = Input.number("The extra hours", typedHours, 0, MOST_HOURS);
    String why = Input.text("A reason", reason, 1000);
    append(by, student.id(), hours, why);
    audit.record(
        by,
        "set a standing extension",
        student.username() + ": " + Formats.count(hours, "hour") + ", " + why);
    return hours;
  }

  /** The current hours, by account. */
  public Map<Long, Integer> hours(Course course) {
    Map<Long, Integer> hours = new HashMap<>();
    db.sql("select account_id, hours from standing_extension where course_id = ? order by id")
        .param(course.id())
        .query((RowCallbackHandler) row -> hours.put(row.getLong(1), row.getInt(2)));
    hours.values().removeIf(given -> given == 0);
    return hours;
  }

  /**
   * The hours are added to the local time, so 48 hours always end at the class's due time of day.
   */
  public Map<Long, Instant> dueTimes(Coursework work) {
    Instant due = work.policy().dueAt();
    Map<Long, Instant> dueTimes = new HashMap<>();
    if (due != null) {
      ZoneId zone = work.course().zone();
      LocalDateTime onTheClock = LocalDateTime.ofInstant(due, zone);
      hours(work.course())
          .forEach(
              (id, hours) -> dueTimes.put(id, Deadline.onClock(onTheClock.plusHours(hours), zone)));
    }
    return dueTimes;
  }

  /** The longer of the two applies. */
  @Override
  public void move(Visit by, Account from, Account into) {
    Map<Long, Integer> before = hours(by.course());
    int longer = Math.max(before.getOrDefault(from.id(), 0), before.getOrDefault(into.id(), 0));
    db.sql("update standing_extension set account_id = ? where account_id = ? and course_id = ?")
        .params(into.id(), from.id(), by.course().id())
        .update();
    if (hours(by.course()).getOrDefault(into.id(), 0) != longer) {
      append(by, into.id(), longer, "Kept in a merge");
    }
  }

  private void append(Visit by, long student, int hours, String reason) {
    db.sql(
            "insert into standing_extension (course_id, account_id, hours, reason, set_by) values (?, ?, ?, ?, ?)")
        .params(by.course().id(), student, hours, reason, by.account().id())
        .update();
  }
}
