package dev.lockstep.server.privacy;

import dev.lockstep.server.account.Account;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlArrayValue;
import org.springframework.stereotype.Repository;

/** The audit log names people in text, by the username that they had at the time. */
@Repository
class AuditMentions {
  /** Entries about a submission begin with its number. */
  private static final String ABOUT_SUBMISSION =
      "substring(detail from '^submission (\\d{1,18}):')::bigint";

  /** The actions whose entries name one person first, and then say something about them. */
  private static final List<String> ABOUT_ONE_PERSON =
      List.of("set a name", "set an e-mail address", "set a standing extension");

  /** The same, where the assignment is named before the person. */
  private static final List<String> ABOUT_ONE_GRADE =
      List.of(
          "set an extension",
          "overrode a score",
          "adjusted a score",
          "withdrew an adjustment",
          "handed in for a student");

  private final JdbcClient db;

  AuditMentions(JdbcClient db) {
    this.db = db;
  }

  /** The times at which staff did something to the person, as JSON. The tables have the details. */
  Optional<String> json(Account person) {
    return db.sql(
            """
            select jsonb_pretty(jsonb_agg(found)) from (
              select course_id, actor, action, at from audit_entry where detail ~ :name
                and course_id in (select course_id from enrolment where account_id = :me) order by id) found
            """)
        .param("name", word(person.username()))
        .param("me", person.id())
        .query(String.class)
        .optional();
  }

  /** Leaves who did what and when, but not the person's names, nor what was said about them. */
  void erase(Account person, String standIn) {
    for (String username : usernames(person)) {
      db.sql(
              """
              update audit_entry set
                actor = case actor when :username then :standIn else actor end,
                detail = case
                  when action in (:aboutPerson) and split_part(detail, ': ', 1) = :username then :standIn
                  when action in (:aboutGrade) and split_part(detail, ', ', 2) = :username
                    then split_part(detail, ', ', 1) || ', ' || :standIn
                  else regexp_replace(detail, :name, :standIn, 'g') end
              where (actor = :username or detail ~ :name) and course_id in (
                select course_id from enrolment where account_id = :me
                union select course_id from account_merge where from_id = :me)
              """)
          .params(
              Map.of(
                  "me",
                  person.id(),
                  "username",
                  username,
                  "name",
                  word(username),
                  "standIn",
                  standIn,
                  "aboutPerson",
                  ABOUT_ONE_PERSON,
                  "aboutGrade",
                  ABOUT_ONE_GRADE))
          .update();
    }
  }

  /** Cuts what was said about those of some submissions that no longer exist. */
  void eraseSubmissions(List<Long> submissions) {
    db.sql(
            "update audit_entry set detail = split_part(detail, ':', 1) where %1$s = any (?) and not exists (select from submission s where s.id = %1$s)"
                .formatted(ABOUT_SUBMISSION))
        .param(new SqlArrayValue("bigint", submissions.toArray()))
        .update();
  }

  /** The current username, and the earlier usernames that no one else has taken since. */
  private List<String> usernames(Account person) {
    return db.sql(
            """
            with recursive known (username) as (
              select ?::text
              union
              select split_part(detail, ' ', 1) from audit_entry, known
              where action = 'renamed a student' and split_part(detail, ' ', 3) = known.username
                and split_part(detail, ' ', 1) not in (select username from account))
            select username from known
            """)
        .param(person.username())
        .query((row, unused) -> row.getString(1))
        .list();
  }

  /** A pattern for a whole username, so that student1 does not match student10. */
  private static String word(String username) {
    return "(?<![\\w.@+-])" + username.replaceAll("[.+]", "\\\\$0") + "(?![\\w.@+-])";
  }
}
