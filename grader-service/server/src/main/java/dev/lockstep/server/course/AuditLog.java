package dev.lockstep.server.course;

import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Search;
import dev.lockstep.server.web.Slice;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What staff have done. An entry is written in the transaction of the change that it records. */
@Repository
public class AuditLog {
  private static final String ROLE_SET = "set a role";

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

  /** Records that a visitor gave someone a role. */
  public void recordRole(Visit visit, String username, Role role) {
    record(visit, ROLE_SET, username + ": " + Formats.words(role));
  }

  /** When a member was last given a role by hand. Enrolments keep only the present role. */
  public Optional<OffsetDateTime> roleSetAt(Course course, Member member) {
    return entries(
            course,
            "and action = ? and starts_with(detail, ?) order by id desc limit 1",
            ROLE_SET,
            member.username() + ": ")
        .stream()
        .map(Entry::at)
        .findFirst();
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
