package dev.lockstep.server.course;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The courses on this server. */
@Repository
public class Courses {
  private final JdbcClient db;

  Courses(JdbcClient db) {
    this.db = db;
  }

  /** The course of a name. */
  public Optional<Course> find(String name) {
    return db.sql("select * from course where name = ?")
        .param(name)
        .query(Courses::read)
        .optional();
  }

  /** The course of an id that is known to exist. */
  public Course get(long id) {
    return db.sql("select * from course where id = ?").param(id).query(Courses::read).single();
  }

  /** The courses that an account can enter. */
  public List<Course> of(Account account) {
    return db.sql(
            """
            select * from course
            where ? or id in (select course_id from enrolment where account_id = ? and active)
            order by archived_at is not null, id desc
            """)
        .params(account.admin(), account.id())
        .query(Courses::read)
        .list();
  }

  /** Makes an empty course. */
  public Course create(String name, String title, ZoneId zone, int lateDays) {
    return db.sql(
            """
            insert into course (name, title, zone, late_days) values (?, ?, ?, ?)
            on conflict do nothing returning *
            """)
        .params(Input.slug("The short name", name), title, zone.getId(), lateDays)
        .query(Courses::read)
        .optional()
        .orElseThrow(() -> Refusal.conflict("There is already a course named " + name + "."));
  }

  /** Changes a course's settings. */
  void update(Course course) {
    db.sql("update course set title = ?, zone = ?, late_days = ? where id = ?")
        .params(course.title(), course.zone().getId(), course.lateDays(), course.id())
        .update();
  }

  /** Makes a course read-only, or brings it back. */
  public void setArchived(Course course, boolean archived) {
    db.sql(
            "update course set archived_at = case when ? then coalesce(archived_at, now()) end where id = ?")
        .params(archived, course.id())
        .update();
  }

  /** The assignment headings of the last Canvas roster, such as {@code Scanner (4711)}. */
  public List<String> canvasColumns(Course course) {
    return db.sql("select canvas_columns from course where id = ?")
        .param(course.id())
        .query((row, unused) -> Sql.strings(row, "canvas_columns"))
        .single();
  }

  /** Keeps the assignment headings of a Canvas roster. */
  public void setCanvasColumns(Course course, List<String> columns) {
    db.sql("update course set canvas_columns = ? where id = ?")
        .params(columns.toArray(String[]::new), course.id())
        .update();
  }

  private static Course read(ResultSet row, int unused) throws SQLException {
    return new Course(
        row.getLong("id"),
        row.getString("name"),
        row.getString("title"),
        ZoneId.of(row.getString("zone")),
        row.getInt("late_days"),
        Sql.instant(row, "archived_at"));
  }
}
