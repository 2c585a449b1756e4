package dev.lockstep.server.course;

import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Search;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What staff have done. An entry is written in the transaction of the change that it records. */
@Repository
public class AuditLog {
  private final JdbcClient db;

  AuditLog(JdbcClient db) {
    this.db = db;
  }

  record Entry(OffsetDateTime at, String actor, String action, String detail) {}

  /** Records what a visitor did. */
  public void record(Visit visit, String action, String detail) {
    db.sql("insert into audit_entry (course_id, actor, action, detail) values (?, ?, ?, ?)")
        .params(visit.course().id(), visit.account().username(), action, Sql.storable(detail))
        .update();
  }

  List<Entry> search(Course course, String text) {
    return db
        .sql("select * from audit_entry where course_id = ? order by id desc")
        .param(course.id())
        .query(Entry.class)
        .list()
        .stream()
        .filter(e -> Search.finds(text, String.join(" ", e.actor(), e.action(), e.detail())))
        .toList();
  }
}
