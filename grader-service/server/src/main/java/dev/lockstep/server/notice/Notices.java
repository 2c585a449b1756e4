package dev.lockstep.server.notice;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.mail.Letter;
import dev.lockstep.server.mail.Outbox;
import dev.lockstep.server.web.Site;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlArrayValue;
import org.springframework.stereotype.Repository;

/** Each person's notices. */
@Repository
public class Notices implements MergeableData {
  private static final int MOST_SHOWN = 200;

  /** Someone who has left a course no longer reads its notices. */
  private static final String OF_ACCOUNT =
      """
      from notice n join enrolment e using (course_id, account_id) join course c on c.id = course_id
      where account_id = ? and e.active
      """;

  private final JdbcClient db;
  private final Members members;
  private final Outbox outbox;
  private final Site site;

  Notices(JdbcClient db, Members members, Outbox outbox, Site site) {
    this.db = db;
    this.members = members;
    this.outbox = outbox;
    this.site = site;
  }

  record Listed(
      long id, String course, String text, String link, OffsetDateTime createdAt, boolean read) {}

  private record Recipient(long accountId, String email) {}

  /** Tells some members of a course, in the caller's transaction. No mail server is called. */
  public void tell(Course course, Collection<Long> accounts, Notice notice) {
    if (accounts.isEmpty()) {
      return;
    }
    List<Recipient> byMail =
        db.sql(
                """
                with told as (
                  insert into notice (account_id, course_id, text, link, occasion)
                  select account_id, course_id, :text, :link, :occasion from enrolment
                  where course_id = :course and active and account_id = any (:accounts)
                  on conflict do nothing returning account_id, course_id)
                select account_id, email
                from told join enrolment using (account_id, course_id) join account on id = account_id
                where wants_mail and email <> ''
                """)
            .param("text", Sql.storable(notice.text()))
            .param("link", notice.link())
            .param("occasion", notice.occasion())
            .param("course", course.id())
            .param("accounts", new SqlArrayValue("bigint", accounts.toArray()))
            .query(Recipient.class)
            .list();
    String body =
        "%s\n\n%s\n\nTo turn these messages off, go to %s\n"
            .formatted(notice.text(), site.absolute(notice.link()), site.absolute("/notices"));
    for (Recipient person : byMail) {
      outbox.add(
          new Letter(
              person.accountId(),
              course.id(),
              person.email(),
              "[" + course.title() + "] " + notice.text(),
              body,
              false));
    }
  }

  /** Tells a course's TAs and instructors. */
  public void tellStaff(Course course, Notice notice) {
    tell(course, members.staff(course).stream().map(Member::id).toList(), notice);
  }

  /** The newest first. */
  List<Listed> of(Account account) {
    return db.sql("select n.*, c.title as course " + OF_ACCOUNT + "order by n.id desc limit ?")
        .params(account.id(), MOST_SHOWN)
        .query(Listed.class)
        .list();
  }

  int unread(Account account) {
    return db.sql("select count(*) " + OF_ACCOUNT + "and not read")
        .param(account.id())
        .query(Integer.class)
        .single();
  }

  void markRead(Account account, long upTo) {
    db.sql("update notice set read = true where account_id = ? and id <= ? and not read")
        .params(account.id(), upTo)
        .update();
  }

  boolean wantsMail(Account account) {
    return db.sql("select wants_mail from account where id = ?")
        .param(account.id())
        .query(Boolean.class)
        .single();
  }

  void setWantsMail(Account account, boolean wanted) {
    db.sql("update account set wants_mail = ? where id = ?").params(wanted, account.id()).update();
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            "update notice set account_id = ?, occasion = null where account_id = ? and course_id = ?")
        .params(into.id(), from.id(), by.course().id())
        .update();
  }
}
