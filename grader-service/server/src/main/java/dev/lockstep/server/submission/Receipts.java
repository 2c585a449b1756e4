package dev.lockstep.server.submission;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds submissions. */
@Repository
public class Receipts implements MergeableData {
  private final JdbcClient db;

  Receipts(JdbcClient db) {
    this.db = db;
  }

  /** The submission of an id. */
  public Optional<Receipt> find(long id) {
    return db.sql(
            """
            select s.*, paths, sender.username as sender, array(
              select username from submission_member m join account a on a.id = m.account_id
              where m.submission_id = s.id order by username) as members
            from submission s join account sender on sender.id = s.sender_id
            join file_tree on hash = s.files where s.id = ?
            """)
        .param(id)
        .query(Receipts::read)
        .optional();
  }

  /** Another submission, and whether it came before. */
  record Other(long id, OffsetDateTime arrivedAt, boolean earlier) {}

  /** An account's other submissions to the same assignment, newest first. */
  List<Other> others(Receipt receipt, long accountId) {
    return db.sql(
            """
            select id, arrived_at, (arrived_at, id) < (:arrived, :id) as earlier
            from submission join submission_member on submission_id = id
            where assignment_id = :work and account_id = :account and id <> :id
            order by arrived_at desc, id desc
            """)
        .param("arrived", Sql.time(receipt.arrivedAt()))
        .param("id", receipt.id())
        .param("work", receipt.assignmentId())
        .param("account", accountId)
        .query(Other.class)
        .list();
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    Map<String, Long> ids =
        Map.of("course", by.course().id(), "from", from.id(), "into", into.id());
    db.sql(
            """
            update submission set sender_id = :into where sender_id = :from
              and assignment_id in (select id from assignment where course_id = :course)
            """)
        .params(ids)
        .update();
    db.sql(
            """
            with gone as (
              delete from submission_member m using submission s, assignment a
              where m.account_id = :from and s.id = m.submission_id and a.id = s.assignment_id
                and a.course_id = :course
              returning m.submission_id)
            insert into submission_member select submission_id, :into from gone on conflict do nothing
            """)
        .params(ids)
        .update();
  }

  private static Receipt read(ResultSet row, int unused) throws SQLException {
    return new Receipt(
        row.getLong("id"),
        row.getLong("assignment_id"),
        row.getLong("sender_id"),
        row.getString("sender"),
        Sql.strings(row, "members"),
        requireNonNull(Sql.instant(row, "arrived_at")),
        row.getString("origin"),
        row.getString("files"),
        Sql.strings(row, "paths"),
        Sql.strings(row, "omissions"),
        row.getString("flagged_file"),
        row.getLong("run_id"));
  }
}
