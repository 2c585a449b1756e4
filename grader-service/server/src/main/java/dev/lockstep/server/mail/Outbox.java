package dev.lockstep.server.mail;

import dev.lockstep.server.database.Sql;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The letters that wait, and for a week those that were sent or given up. */
@Repository
public class Outbox {
  private final JdbcClient db;
  private final MailServer server;

  Outbox(JdbcClient db, MailServer server) {
    this.db = db;
    this.server = server;
  }

  /** A stored letter. */
  public record Waiting(long id, Letter letter) {}

  /** How many of a course's letters were not delivered, and why the last did not. */
  public record Trouble(int waiting, int givenUp, String address, String reason) {}

  /** Whether a mail server is set up. */
  public boolean isOn() {
    return server.isSetUp();
  }

  /** Stores a letter in the caller's transaction, if a mail server is set up. */
  public void add(Letter letter) {
    if (isOn()) {
      db.sql(
              "insert into mail (account_id, course_id, address, subject, body, with_link) values (?, ?, ?, ?, ?, ?)")
          .params(
              letter.accountId(),
              letter.courseId(),
              letter.address(),
              Sql.storable(letter.subject()),
              Sql.storable(letter.body()),
              letter.withLink())
          .update();
    }
  }

  /** Whether an account has a password link that waits, or was asked for in the last 15 minutes. */
  public boolean hasRecentLink(long accountId, String address) {
    return db.sql(
            """
            select exists (
              select from mail where account_id = ? and address = ? and with_link
                and (next_try is not null or created_at > now() - interval '15 minutes'))
            """)
        .params(accountId, address)
        .query(Boolean.class)
        .single();
  }

  /** The letters whose turn has come. Those with a link are first, since someone waits for them. */
  public List<Waiting> due(int most) {
    return db.sql(
            "select * from mail where next_try <= now() order by with_link desc, next_try, id limit ?")
        .param(most)
        .query(
            (row, unused) ->
                new Waiting(
                    row.getLong("id"),
                    new Letter(
                        row.getLong("account_id"),
                        row.getLong("course_id"),
                        row.getString("address"),
                        row.getString("subject"),
                        row.getString("body"),
                        row.getBoolean("with_link"))))
        .list();
  }

  /** Records that the mail server has taken a letter. */
  public void sent(Waiting waiting) {
    db.sql("update mail set next_try = null, trouble = '' where id = ?")
        .param(waiting.id())
        .update();
  }

  /** The next try comes after a quarter of the letter's age, from a minute up, for three days. */
  public void failed(Waiting waiting, String reason, boolean giveUp) {
    db.sql(
            """
            update mail set trouble = ?, next_try = case
              when not ? and created_at > now() - interval '3 days'
              then now() + greatest(interval '1 minute', (now() - created_at) / 4) end
            where id = ? and next_try is not null
            """)
        .params(Sql.storable(reason), giveUp, waiting.id())
        .update();
  }

  /** Deletes the letters of more than a week ago. */
  public void forgetOld() {
    db.sql("delete from mail where created_at < now() - interval '7 days'").update();
  }

  /** Empty if all of a course's letters were delivered. */
  public Optional<Trouble> trouble(long courseId) {
    return db.sql(
            """
            select count(next_try) over () as waiting, count(*) over () - count(next_try) over () as given_up,
              address, trouble as reason
            from mail where course_id = ? and trouble <> '' order by id desc limit 1
            """)
        .param(courseId)
        .query(Trouble.class)
        .optional();
  }
}
