package dev.lockstep.server.tournament;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.harness.tournament.Referee;
import dev.lockstep.harness.tournament.TestPoints;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Version;
import dev.lockstep.server.background.BackgroundQueue;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.database.StoredJson;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The life of each student's test. */
@Repository
class StudentTests implements MergeableData {
  static final TaskDescriptor<Void> CHECK = TaskDescriptor.of("check-test");

  private static final String SELECT =
      """
      select id, author_id, file, stdin, state, reason, staff_reason, catalogued, excluded, caught, share, is_copy
      from tournament_test where
      """;

  /**
   * A worker's lease on a test that waits for its check.
   *
   * @param wasValid whether an earlier version's reference accepted it
   */
  record Check(long id, long assignmentId, int starts, boolean wasValid, Referee.Entry entry) {}

  private final JdbcClient db;
  private final Tournaments tournaments;
  private final BackgroundQueue queue;

  StudentTests(JdbcClient db, Tournaments tournaments, BackgroundQueue queue) {
    this.db = db;
    this.tournaments = tournaments;
    this.queue = queue;
  }

  /** The oldest first. */
  List<StudentTest> live(Coursework work) {
    return where("assignment_id = ? and state in ('CHECKING', 'VALID') order by id", work.id());
  }

  /** The newest first. */
  List<StudentTest> by(Coursework work, long authorId) {
    return where(
        "assignment_id = ? and author_id = ? and state <> 'WITHDRAWN' order by id desc",
        work.id(),
        authorId);
  }

  /** The newest first. */
  List<StudentTest> refused(Coursework work, int most) {
    return where(
        "assignment_id = ? and state in ('INVALID', 'UNCHECKED') order by id desc limit ?",
        work.id(),
        most);
  }

  List<StudentTest> withIds(Collection<Long> ids) {
    return where("id = any (?) order by length(file), id", (Object) ids.toArray(Long[]::new));
  }

  StudentTest get(Coursework work, long id) {
    return where("assignment_id = ? and id = ?", work.id(), id).stream()
        .findAny()
        .orElseThrow(() -> Refusal.notFound("test"));
  }

  private List<StudentTest> where(String condition, Object... values) {
    return db.sql(SELECT + condition)
        .params(values)
        .query(
            (row, unused) ->
                new StudentTest(
                    row.getLong("id"),
                    row.getLong("author_id"),
                    entry(row),
                    StudentTest.State.valueOf(row.getString("state")),
                    row.getString("reason"),
                    row.getString("staff_reason"),
                    Sql.strings(row, "catalogued"),
                    row.getBoolean("excluded"),
                    row.getInt("caught"),
                    row.getDouble("share"),
                    row.getBoolean("is_copy")))
        .list();
  }

  static Referee.Entry entry(ResultSet row) throws SQLException {
    return new Referee.Entry(row.getBytes("file"), row.getBytes("stdin"));
  }

  /** Every test that the reference was asked about counts, even one that was then withdrawn. */
  int checksLeftToday(Coursework work, Rules rules, long authorId) {
    ZoneId zone = work.course().zone();
    int used =
        db.sql(
                "select count(*) from tournament_test where assignment_id = ? and author_id = ? and sent_at >= ? and state <> 'UNCHECKED'")
            .params(work.id(), authorId, LocalDate.now(zone).atStartOfDay(zone).toOffsetDateTime())
            .query(Integer.class)
            .single();
    return Math.max(0, rules.checksPerDay() - used);
  }

  @Transactional
  void add(Coursework work, long authorId, Referee.Entry entry) {
    Rules rules = lockOpen(work);
    List<StudentTest> live = by(work, authorId).stream().filter(StudentTest::isLive).toList();
    if (live.stream()
        .map(StudentTest::entry)
        .anyMatch(
            other ->
                Arrays.equals(other.file(), entry.file())
                    && Arrays.equals(other.stdin(), entry.stdin()))) {
      throw Refusal.conflict("You have already sent this test.");
    }
    if (live.size() >= rules.testsEach()) {
      throw Refusal.conflict(
          "You may have " + Formats.count(rules.testsEach(), "test") + ". Withdraw one first.");
    }
    if (checksLeftToday(work, rules, authorId) == 0) {
      throw Refusal.conflict(
          "You have used today's "
              + Formats.count(rules.checksPerDay(), "check")
              + ". Try again tomorrow.");
    }
    long id =
        db.sql(
                "insert into tournament_test (assignment_id, author_id, file, stdin) values (?, ?, ?, ?) returning id")
            .params(work.id(), authorId, entry.file(), entry.stdin())
            .query(Long.class)
            .single();
    queue.add(CHECK, id, BackgroundQueue.Urgency.AWAITED);
  }

  @Transactional
  void withdraw(Coursework work, long authorId, long id) {
    lockOpen(work);
    int withdrawn =
        db.sql(
                """
                update tournament_test set state = 'WITHDRAWN'
                where id = ? and assignment_id = ? and author_id = ? and state in ('CHECKING', 'VALID')
                """)
            .params(id, work.id(), authorId)
            .update();
    if (withdrawn == 0) {
      throw Refusal.notFound("test");
    }
    tournaments.wake(work.id());
  }

  private Rules lockOpen(Coursework work) {
    tournaments.lock(work.id());
    Rules rules = tournaments.require(work);
    if (!rules.isOpen()) {
      throw Refusal.conflict("The tournament has closed.");
    }
    return rules;
  }

  void setExcluded(StudentTest test, boolean excluded) {
    db.sql("update tournament_test set excluded = ? where id = ?")
        .params(excluded, test.id())
        .update();
  }

  /** For a test that we failed to check, whose author may no longer be able to send it again. */
  @Transactional
  void checkAgain(Coursework work, StudentTest test) {
    tournaments.lock(work.id());
    if (by(work, test.authorId()).stream().filter(StudentTest::isLive).count()
        >= tournaments.require(work).testsEach()) {
      throw Refusal.conflict("Its author already has as many tests as the rules allow.");
    }
    int found =
        db.sql(
                "update tournament_test set state = 'CHECKING', starts = 0, reason = '', staff_reason = '' where id = ? and state = 'UNCHECKED'")
            .param(test.id())
            .update();
    if (found == 0) {
      throw Refusal.conflict("Only a test that could not be checked can be checked again.");
    }
    queue.add(CHECK, test.id(), BackgroundQueue.Urgency.AWAITED);
  }

  /** Empty unless it waits for its check. */
  Optional<Check> take(long id) {
    return db.sql(
            "update tournament_test set starts = starts + 1 where id = ? and state = 'CHECKING' returning *")
        .param(id)
        .query(
            (row, unused) ->
                new Check(
                    id,
                    row.getLong("assignment_id"),
                    row.getInt("starts"),
                    row.getObject("version_id") != null,
                    entry(row)))
        .optional();
  }

  @Transactional
  void accept(Check check, Version version, Referee.Valid valid) {
    tournaments.lock(check.assignmentId());
    db.sql(
            """
            update tournament_test set state = 'VALID', version_id = ?, answer = ?, catalogued = ?
            where id = ? and state = 'CHECKING'
            """)
        .params(
            version.id(),
            StoredJson.write(valid.answer()),
            Sql.storable(valid.catalogued()),
            check.id())
        .update();
    tournaments.wake(check.assignmentId());
  }

  void refuse(Check check, StudentTest.State state, String reason, String staffReason) {
    db.sql(
            "update tournament_test set state = ?, reason = ?, staff_reason = ? where id = ? and state = 'CHECKING'")
        .params(state.name(), Sql.storable(reason), Sql.storable(staffReason), check.id())
        .update();
  }

  /** How many we failed to check. */
  int unchecked(Coursework work) {
    return where("assignment_id = ? and state = 'UNCHECKED'", work.id()).size();
  }

  /** Whether some test has no answer from the version in use yet. */
  boolean awaitChecks(Coursework work) {
    return db.sql(
            """
            select exists (select from tournament_test
              where assignment_id = ? and not excluded and (state = 'CHECKING' or state = 'VALID' and version_id <> ?))
            """)
        .params(work.id(), work.version().id())
        .query(Boolean.class)
        .single();
  }

  /** Another version may have other answers and limits, so its tests start again, at no cost. */
  @Transactional
  void recheckOutdated(Coursework work) {
    tournaments.lock(work.id());
    db.sql(
            """
            with outdated as (
              update tournament_test set state = 'CHECKING', starts = 0
              where assignment_id = ? and state = 'VALID' and version_id <> ? returning id),
            forgotten as (delete from tournament_result where test_id in (select id from outdated))
            select id from outdated
            """)
        .params(work.id(), work.version().id())
        .query((row, unused) -> row.getLong(1))
        .list()
        .forEach(id -> queue.add(CHECK, id, BackgroundQueue.Urgency.ORDINARY));
  }

  void store(long id, TestPoints.Share share) {
    db.sql("update tournament_test set caught = ?, share = ?, is_copy = ? where id = ?")
        .params(share.caught(), share.bugs(), share.isCopy(), id)
        .update();
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            """
            update tournament_test set author_id = ?
            where author_id = ? and assignment_id in (select id from assignment where course_id = ?)
            """)
        .params(into.id(), from.id(), by.course().id())
        .update();
  }
}
