package dev.lockstep.server.course;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.web.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Who is in which course. An enrolment is deleted only when it is merged into another. */
@Repository
public class Members {
  /** With a course's id, the key of the lock that keeps merges and new submissions apart. */
  private static final int MERGE_LOCK = 1;

  private static final String ENROLMENTS =
      """
      select e.*, a.username,
        a.password_hash is not null or a.campus_id is not null or a.launched as joined
      from enrolment e join account a on a.id = e.account_id
      """;

  private static final String SELECT = ENROLMENTS + "where e.course_id = ? ";

  private final JdbcClient db;
  private final Accounts accounts;

  Members(JdbcClient db, Accounts accounts) {
    this.db = db;
    this.accounts = accounts;
  }

  /** An account's access to a course, if it has any. */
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

  /** The TAs and instructors who have not left, by username. */
  public List<Member> staff(Course course) {
    return db.sql(SELECT + "and e.active and e.role <> 'STUDENT' order by a.username")
        .param(course.id())
        .query(Members::read)
        .list();
  }

  /** The sections that some students are in, in order. */
  public static List<String> sections(List<Member> students) {
    return students.stream()
        .map(student -> student.person().section())
        .filter(section -> !section.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /** The enrolment of a username. */
  public Optional<Member> find(Course course, String username) {
    return db.sql(SELECT + "and a.username = ?")
        .params(course.id(), Accounts.normalise(username))
        .query(Members::read)
        .optional();
  }

  /** An account's enrolments in all courses, those that it has left included. */
  public List<Member> enrolmentsOf(Account account) {
    return db.sql(ENROLMENTS + "where a.id = ?").param(account.id()).query(Members::read).list();
  }

  /** The enrolment of a student, or a refusal. */
  public Member student(Course course, String username) {
    return find(course, username)
        .filter(member -> member.role() == Role.STUDENT)
        .orElseThrow(() -> Refusal.notFound("student"));
  }

  /** Enrols someone, or updates their enrolment and makes it active again. */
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

  /** Blocks new submissions to a course, and other merges, until the transaction ends. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void lockForMerging(Course course) {
    db.sql("select pg_advisory_xact_lock(?, ?::int)")
        .params(MERGE_LOCK, course.id())
        .query()
        .listOfRows();
  }

  /**
   * The account that work belongs to, if it was sent by one that has just been merged away. No
   * merge can begin until the transaction ends.
   */
  @Transactional(propagation = Propagation.MANDATORY)
  public long successorOf(Course course, long accountId) {
    db.sql("select pg_advisory_xact_lock_shared(?, ?::int)")
        .params(MERGE_LOCK, course.id())
        .query()
        .listOfRows();
    return db.sql(
            """
            select into_id from account_merge m where course_id = ? and from_id = ? and not exists (
              select from enrolment e where (e.course_id, e.account_id) = (m.course_id, m.from_id))
            """)
        .params(course.id(), accountId)
        .query(Long.class)
        .optional()
        .orElse(accountId);
  }

  /** Ends an enrolment whose work has gone to another account. */
  public void recordMerge(Course course, Account from, Account into) {
    Map<String, Long> ids = Map.of("course", course.id(), "from", from.id(), "into", into.id());
    db.sql("delete from enrolment where course_id = :course and account_id = :from")
        .params(ids)
        .update();
    db.sql("delete from account_merge where course_id = :course and from_id in (:from, :into)")
        .params(ids)
        .update();
    db.sql("update account_merge set into_id = :into where course_id = :course and into_id = :from")
        .params(ids)
        .update();
    db.sql("insert into account_merge values (:course, :from, :into)").params(ids).update();
  }

  /** Whether an account is, or was, in any course. */
  public boolean isEnrolledAnywhere(Account account) {
    return db.sql("select exists (select from enrolment where account_id = ?)")
        .param(account.id())
        .query(Boolean.class)
        .single();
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
   * account that can do nothing outside their own courses. It must not be an account that another
   * instructor uses.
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
