package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Version;
import dev.lockstep.server.queue.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlArrayValue;
import org.springframework.stereotype.Repository;

/** Reads the submissions of many students at once, without their reports. */
@Repository
class Attempts {
  private final JdbcClient db;

  Attempts(JdbcClient db) {
    this.db = db;
  }

  /**
   * Attempts by account.
   *
   * @param regradeId a regrade whose finished runs are treated as current, to preview it
   */
  Map<Long, List<Attempt>> of(
      Coursework work, Collection<Long> students, @Nullable Long regradeId) {
    String run =
        regradeId == null
            ? "s.run_id"
            : """
              coalesce((select id from run where regrade_id = :regrade and submission_id = s.id
                        and score is not null), s.run_id)
              """;
    Map<Long, List<Attempt>> attempts = new HashMap<>();
    db.sql(
            """
            select m.account_id, s.id, case when s.by_team then 0 else s.sender_id end,
                   s.arrived_at, r.id, r.version_id, r.status,
                   s.flagged_file is not null, r.score, r.max_score, r.visible_score, r.visible_max
            from submission s join submission_member m on m.submission_id = s.id
            join run r on r.id = %s
            where s.assignment_id = :work and m.account_id = any (:students)
            """
                .formatted(run))
        .param("work", work.id())
        .param("students", new SqlArrayValue("bigint", students.toArray()))
        .param("regrade", regradeId)
        .query(
            (RowCallbackHandler)
                row ->
                    attempts
                        .computeIfAbsent(row.getLong(1), unused -> new ArrayList<>())
                        .add(read(row, work.version())));
    return attempts;
  }

  /** By assignment, those of some students who handed in after the class's due time. */
  Map<Long, List<Long>> possiblyLate(List<Coursework> assignments, Collection<Long> students) {
    Map<Long, List<Long>> late = new HashMap<>();
    db.sql(
            """
            select distinct a.id, account_id
            from assignment a join submission s on s.assignment_id = a.id and arrived_at > due_at
            join submission_member on submission_id = s.id
            where a.id = any (?) and account_id = any (?)
            """)
        .param(assignments.stream().map(Coursework::id).toArray(Long[]::new))
        .param(students.toArray(Long[]::new))
        .query(
            (RowCallbackHandler)
                row ->
                    late.computeIfAbsent(row.getLong(1), unused -> new ArrayList<>())
                        .add(row.getLong(2)));
    return late;
  }

  private static Attempt read(ResultSet row, Version newest) throws SQLException {
    return new Attempt(
        row.getLong(2),
        row.getLong(3),
        row.getObject(4, OffsetDateTime.class).toInstant(),
        row.getLong(5),
        row.getLong(6),
        Status.valueOf(row.getString(7)),
        row.getBoolean(8),
        scaled(row.getBigDecimal(9), row.getBigDecimal(10), newest.maxScore()),
        scaled(row.getBigDecimal(11), row.getBigDecimal(12), newest.visibleMax()));
  }

  /** A score from a version with another maximum keeps its proportion. */
  static @Nullable BigDecimal scaled(@Nullable BigDecimal score, BigDecimal from, BigDecimal to) {
    if (score == null || from.signum() == 0 || from.compareTo(to) == 0) {
      return score;
    }
    return score.multiply(to).divide(from, 2, RoundingMode.HALF_UP);
  }
}
