package dev.lockstep.server.course;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.web.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Who is in which course. No enrolment is ever deleted. */
@Repository
public class Members {
  private static final String SELECT =
      """
      select e.*, a.username, a.password_hash is not null or a.campus_id is not null as joined
      from enrolment e join account a on a.id = e.account_id where e.course_id = ?
      """;

  private final JdbcClient db;
  private final Accounts accounts;

  Members(JdbcClient db, Accounts accounts) {
    this.db = db;
    this.accounts = accounts;
  }

  /** An account's way into a course, if it has one. */
  public Optional<Visit> visit(Account account, Course course) {
    if (account.admin()) {
      return Optional.of(new Visit(course, account, Role.INSTRUCTOR, false));
    }
    return find(course, account.username())
        .filter(Member::active)
        .map(member -> new Visit(course, account, member.role(), false));
  }

  /** Everyone, those who have left included, by username. */
  public List<Member> all(Course course) {
    return db.sql(SELECT + "order by a.username").param(course.id()).query(Members::read).list();
  }

  /** The students who are taking the course, by username. */
  public List<Member> students(Course course) {
    return all(course).stream().filter(m -> m.active() && m.role() == Role.STUDENT).toList();
  }

  /** The enrolment of a username. */
  public Optional<Member> find(Course course, String username) {
    return db.sql(SELECT + "and a.username = ?")
        .params(course.id(), Accounts.normalise(username))
        .query(Members::read)
        .optional();
  }

  /** The enrolment of a student, or a refusal. */
  public Member student(Course course, String username) {
    return find(course, username)
        .filter(member -> member.role() == Role.STUDENT)
        .orElseThrow(() -> Refusal.notFound("student"));
  }

  /** Enrols someone, or brings their enrolment up to date and back to life. */
  public Account enrol(Course course, Person person, Role role) {
    Account account = accounts.obtain(person.username());
    db.sql(
            """
            insert into enrolment
              (course_id, account_id, role, name, email, section, student_number, canvas_id)
            values (?, ?, ?, ?, ?, ?, ?, ?)
            on conflict (course_id, account_id) do update
            set role = excluded.role, name = excluded.name, email = excluded.email,
                section = excluded.section, student_number = excluded.student_number,
                canvas_id = excluded.canvas_id, active = true
            """)
        .params(
            course.id(),
            account.id(),
            role.name(),
            person.name(),
            person.email(),
            person.section(),
            person.studentNumber(),
            person.canvasId())
        .update();
    return account;
  }

  /** Ends someone's access to a course, and keeps their work. */
  public void drop(Course course, Member member) {
    db.sql("update enrolment set active = false where course_id = ? and account_id = ?")
        .params(course.id(), member.id())
        .update();
  }

  /** Administrators may make courses, and so may anyone who teaches one. */
  boolean mayCreateCourses(Account account) {
    return account.admin()
        || db.sql(
                """
                select exists (select from enrolment
                               where account_id = ? and role = 'INSTRUCTOR' and active)
                """)
            .param(account.id())
            .query(Boolean.class)
            .single();
  }

  /**
   * Whoever makes a password link can take the account. So an instructor may make one only for an
   * account that can do nothing beyond their own courses, and that is not a colleague's in use.
   */
  public boolean mayMakeLink(Account issuer, Member target) {
    return issuer.admin()
        || db.sql(
                """
                select not a.admin and not exists (
                  select from enrolment e
                  where e.account_id = a.id
                    and ((e.role = 'INSTRUCTOR' and :joined) or e.course_id not in (
                      select course_id from enrolment
                      where account_id = :issuer and role = 'INSTRUCTOR' and active)))
                from account a where a.id = :target
                """)
            .param("joined", target.joined())
            .param("issuer", issuer.id())
            .param("target", target.id())
            .query(Boolean.class)
            .single();
  }

  private static Member read(ResultSet row, int unused) throws SQLException {
    return new Member(
        row.getLong("account_id"),
        new Person(
            row.getString("username"),
            row.getString("name"),
            row.getString("email"),
            row.getString("section"),
            row.getString("student_number"),
            row.getString("canvas_id")),
        Role.valueOf(row.getString("role")),
        row.getBoolean("active"),
        row.getBoolean("joined"));
  }
}
