package dev.lockstep.server.lti;

import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What has been sent for each student, and with what result. */
@Repository
class SentScores implements MergeableData {
  private final JdbcClient db;

  SentScores(JdbcClient db) {
    this.db = db;
  }

  enum State {
    WAITING,
    SENT,
    FAILED
  }

  /**
   * One student's record.
   *
   * @param tried the fingerprint of the last score that was tried
   * @param due whether the pause after a failure is over
   * @param sent the last score that the platform took, in words
   */
  record Sent(
      long accountId,
      String tried,
      State state,
      String trouble,
      int failures,
      boolean due,
      String sent,
      @Nullable OffsetDateTime sentAt) {}

  /** By account id. */
  Map<Long, Sent> of(Coursework work) {
    return db
        .sql("select *, retry_at <= now() as due from lti_score where assignment_id = ?")
        .param(work.id())
        .query(Sent.class)
        .list()
        .stream()
        .collect(toMap(Sent::accountId, sent -> sent));
  }

  /**
   * Notes a try before it is made, since the platform may take a score whose answer is lost.
   *
   * @return its timestamp. Moodle compares whole seconds, so it is a second or more after the last.
   */
  Instant begin(Coursework work, long accountId, Score score) {
    return db.sql(
            """
            insert into lti_score as s (assignment_id, account_id, tried, stamp, state)
            values (?, ?, ?, now(), 'WAITING')
            on conflict (assignment_id, account_id) do update
            set tried = excluded.tried, state = 'WAITING',
                stamp = greatest(now(), s.stamp + interval '1 second')
            returning stamp
            """)
        .params(work.id(), accountId, score.fingerprint())
        .query(OffsetDateTime.class)
        .single()
        .toInstant();
  }

  void succeeded(Coursework work, long accountId, Score score) {
    db.sql(
            """
            update lti_score set state = 'SENT', sent = ?, sent_at = now(), trouble = '', failures = 0
            where assignment_id = ? and account_id = ?
            """)
        .params(score.describe(), work.id(), accountId)
        .update();
  }

  /** One that stays waiting is tried again after a pause that doubles from a minute to an hour. */
  void failed(Coursework work, long accountId, State state, String trouble) {
    db.sql(
            """
            update lti_score set state = ?, trouble = ?, failures = failures + 1,
              retry_at = now() + least(60, 2 ^ least(failures, 6)) * interval '1 minute'
            where assignment_id = ? and account_id = ?
            """)
        .params(state.name(), trouble, work.id(), accountId)
        .update();
  }

  /** Sends one student's score again, or with null everyone's. */
  void sendAgain(Coursework work, @Nullable Long accountId) {
    db.sql(
            """
            update lti_score set state = 'WAITING', trouble = '', failures = 0, retry_at = '-infinity'
            where assignment_id = ? and account_id = coalesce(?::bigint, account_id)
            """)
        .param(work.id())
        .param(accountId)
        .update();
  }

  /** The record follows the student, so that their next timestamp is later than the last. */
  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            """
            with moved as (
              delete from lti_score where account_id = :from
                and assignment_id in (select assignment_id from lti_line_item where course_id = :course)
              returning *)
            insert into lti_score (assignment_id, account_id, tried, stamp, state, sent, sent_at)
            select assignment_id, :into, tried, stamp, 'WAITING', sent, sent_at from moved
            on conflict do nothing
            """)
        .params(Map.of("course", by.course().id(), "from", from.id(), "into", into.id()))
        .update();
  }
}
