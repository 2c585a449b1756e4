package dev.lockstep.server.course;

import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Search;
import dev.lockstep.server.web.Slice;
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

  /** Newest first. With no search, only the page's own entries are read. */
  Slice<Entry> search(Course course, String text, int page, int size) {
    if (text.isBlank()) {
      int total =
          db.sql("select count(*) from audit_entry where course_id = ?")
              .param(course.id())
              .query(Integer.class)
              .single();
      return Slice.of(
          total,
          page,
          size,
          offset -> entries(course, "order by id desc limit ? offset ?", size, offset));
    }
    // The database can search what is in ASCII. The few other entries may hold accents.
    List<Entry> candidates =
        entries(
            course,
            """
            and (strpos(lower(concat_ws(' ', actor, action, detail)), ?) > 0
              or octet_length(detail) > length(detail)) order by id desc
            """,
            Search.plain(text.strip()));
    return Slice.of(
        candidates.stream()
            .filter(e -> Search.finds(text, String.join(" ", e.actor(), e.action(), e.detail())))
            .toList(),
        page,
        size);
  }

  private List<Entry> entries(Course course, String rest, Object... parameters) {
    return db.sql("select * from audit_entry where course_id = ? " + rest)
        .param(course.id())
        .params(parameters)
        .query(Entry.class)
        .list();
  }
}
