package dev.lockstep.server.gradebook;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Refusal;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Moves extensions and overrides when accounts are merged. A student's newest entry applies, so one
 * account's entry could undo the other's. The entry that should apply is therefore appended again.
 */
@Component
class MergedAdjustments implements MergeableData {
  private final JdbcClient db;
  private final Courseworks courseworks;
  private final Adjustments adjustments;

  MergedAdjustments(JdbcClient db, Courseworks courseworks, Adjustments adjustments) {
    this.db = db;
    this.courseworks = courseworks;
    this.adjustments = adjustments;
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    for (Coursework work : courseworks.of(by.course())) {
      Map<Long, Terms.Overriding> overrides = adjustments.overrides(work);
      Terms.Overriding one = overrides.get(from.id());
      Terms.Overriding other = overrides.get(into.id());
      if (one != null && other != null && one.score().compareTo(other.score()) != 0) {
        throw Refusal.conflict(
            "%s and %s have different overrides in %s. Withdraw one of them first."
                .formatted(from.username(), into.username(), work.name()));
      }
      Map<String, Long> ids = Map.of("work", work.id(), "from", from.id(), "into", into.id());
      move("extension", "due_at", "due_at", ids);
      move("score_override", "score", "score, max_score", ids);
    }
  }

  /** Of the two current entries, the one with the greater value applies: the later extension. */
  private void move(String table, String value, String columns, Map<String, Long> ids) {
    Optional<Long> holding =
        db.sql(
                """
                select id from %1$s where %2$s is not null and id in (
                  select max(id) from %1$s
                  where assignment_id = :work and account_id in (:from, :into) group by account_id)
                order by %2$s desc, id desc limit 1
                """
                    .formatted(table, value))
            .params(ids)
            .query(Long.class)
            .optional();
    db.sql(
            "update "
                + table
                + " set account_id = :into where assignment_id = :work and account_id = :from")
        .params(ids)
        .update();
    holding.ifPresent(
        id ->
            db.sql(
                    """
                insert into %1$s (assignment_id, account_id, reason, set_by, %2$s)
                select assignment_id, account_id, reason, set_by, %2$s from %1$s
                where id = :id and id < (
                  select max(id) from %1$s where assignment_id = :work and account_id = :into)
                """
                        .formatted(table, columns))
                .params(ids)
                .param("id", id)
                .update());
  }
}
