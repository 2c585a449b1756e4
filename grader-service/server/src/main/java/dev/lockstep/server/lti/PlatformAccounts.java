package dev.lockstep.server.lti;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which account each of a platform's users is. A tie is a way to sign in. */
@Repository
class PlatformAccounts implements MergeableData {
  private final JdbcClient db;
  private final Members members;

  record Tie(String subject, long accountId, String username) {}

  PlatformAccounts(JdbcClient db, Members members) {
    this.db = db;
    this.members = members;
  }

  List<Tie> in(Connection connection) {
    return db.sql(
            """
            select subject, account_id, username from lti_tie join account a on a.id = account_id
            where course_id = ? and platform_id = ?
            """)
        .params(connection.course().id(), connection.platform().id())
        .query(Tie.class)
        .list();
  }

  /**
   * The subject's account in this course, or else the one that all its other courses agree on,
   * unless that was merged away here or is someone else's here.
   */
  Optional<Account> accountOf(Connection connection, String subject) {
    List<Account> accounts =
        db.sql(
                """
                with known as (select * from lti_tie where platform_id = :platform and subject = :subject)
                select id, username, admin from account a
                where id in (select account_id from known where course_id = :course)
                   or (id in (select account_id from known)
                       and not exists (select from known where course_id = :course)
                       and not exists (select from account_merge where course_id = :course and from_id = a.id)
                       and not exists (select from lti_tie
                                       where (course_id, platform_id, account_id) = (:course, :platform, a.id)))
                """)
            .param("platform", connection.platform().id())
            .param("subject", subject)
            .param("course", connection.course().id())
            .query(Account.class)
            .list();
    return accounts.size() == 1 ? Optional.of(accounts.get(0)) : Optional.empty();
  }

  /** Whether any of the platform's users has the account. */
  boolean isTaken(Platform platform, Account account) {
    return db.sql("select exists (select from lti_tie where platform_id = ? and account_id = ?)")
        .params(platform.id(), account.id())
        .query(Boolean.class)
        .single();
  }

  /** False if the subject or the account has another tie in the course. */
  boolean tie(Connection connection, String subject, Account account) {
    List<Object> row =
        List.of(connection.course().id(), connection.platform().id(), subject, account.id());
    db.sql("insert into lti_tie values (?, ?, ?, ?) on conflict do nothing").params(row).update();
    return db.sql(
            """
            select exists (select from lti_tie
                           where (course_id, platform_id, subject, account_id) = (?, ?, ?, ?))
            """)
        .params(row)
        .query(Boolean.class)
        .single();
  }

  void untie(Course course, long accountId) {
    db.sql("delete from lti_tie where course_id = ? and account_id = ?")
        .params(course.id(), accountId)
        .update();
  }

  /** Like a password, a tie moves only to an account that the instructor could take anyway. */
  @Override
  public void move(Visit by, Account from, Account into) {
    if (members.mayMakeLink(by.account(), members.student(by.course(), into.username()))) {
      db.sql(
              """
              update lti_tie t set account_id = :into
              where course_id = :course and account_id = :from and not exists (
                select from lti_tie
                where (course_id, platform_id, account_id) = (:course, t.platform_id, :into))
              """)
          .params(Map.of("course", by.course().id(), "from", from.id(), "into", into.id()))
          .update();
    }
    untie(by.course(), from.id());
  }
}
