package dev.lockstep.server.similar;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What staff have said of pairs. */
@Repository
class PairReviews {
  /**
   * One note, or one dismissal or reopening.
   *
   * @param author null if the account is gone
   */
  record Review(
      long firstId,
      String other,
      @Nullable Long secondId,
      boolean dismissed,
      String note,
      @Nullable String author,
      OffsetDateTime writtenAt) {}

  private final JdbcClient db;

  PairReviews(JdbcClient db) {
    this.db = db;
  }

  /** The oldest first. */
  List<Review> of(Coursework work) {
    return db.sql(
            """
            select r.*, a.username as author from similar_review r left join account a on a.id = r.author_id
            where r.assignment_id = ? order by r.id
            """)
        .param(work.id())
        .query(Review.class)
        .list();
  }

  void add(Visit by, Coursework work, Pair pair, boolean dismissed, String note) {
    db.sql(
            """
            insert into similar_review (assignment_id, first_id, other, dismissed, note, author_id, second_id)
            values (?, ?, ?, ?, ?, ?, ?)
            """)
        .params(
            work.id(),
            pair.firstId(),
            pair.other(),
            dismissed,
            Sql.storable(note),
            by.account().id())
        .param(pair.secondId())
        .update();
  }
}
