package dev.lockstep.server.tournament;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.tournament.Referee;
import dev.lockstep.harness.tournament.TestPoints;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.database.StoredJson;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.DigestUtils;

/** The result of each valid test on each compiler. A pair is run once. */
@Repository
class Matrix {
  private static final String FAILED = "r.verdict not in ('PASSED', 'NOT_RUN')";
  private static final int TRIALS_AT_ONCE = 400;

  private final JdbcClient db;
  private final Tournaments tournaments;
  private final StudentTests tests;
  private final Members members;

  Matrix(JdbcClient db, Tournaments tournaments, StudentTests tests, Members members) {
    this.members = members;
    this.db = db;
    this.tournaments = tournaments;
    this.tests = tests;
  }

  /** By submission, how many tests have not run on it yet. Those with none left are not listed. */
  Map<Long, Long> pairsLeft(Coursework work, List<Compilers.Compiler> compilers) {
    Map<Long, Long> left = new HashMap<>();
    db.sql(
            """
            with valid as (select id from tournament_test where assignment_id = ? and state = 'VALID')
            select c.id, (select count(*) from valid) - count(r.test_id)
            from unnest(?::bigint[]) as c (id)
            left join (tournament_result r join valid on valid.id = r.test_id) on r.submission_id = c.id
            group by c.id
            """)
        .params(work.id(), idsOf(compilers))
        .query((RowCallbackHandler) row -> left.put(row.getLong(1), row.getLong(2)));
    left.values().removeIf(pairs -> pairs == 0);
    return left;
  }

  /** How many pairs of a scored test and one of these compilers were given up. */
  int pairsNotRun(List<Compilers.Compiler> compilers) {
    return db.sql(
            """
            select count(*) from tournament_result r join tournament_test t on t.id = r.test_id
            where r.submission_id = any (?) and r.verdict = 'NOT_RUN' and t.state = 'VALID' and not t.excluded
            """)
        .param(idsOf(compilers))
        .query(Integer.class)
        .single();
  }

  private static Long[] idsOf(List<Compilers.Compiler> compilers) {
    return compilers.stream().map(Compilers.Compiler::id).toArray(Long[]::new);
  }

  /** Some of those tests. Their answers total about 8 MB at most, since each can be long. */
  List<Referee.Trial> trialsFor(Coursework work, Compilers.Compiler compiler) {
    return db.sql(
            """
            select id, file, stdin, answer from (
              select t.*, sum(length(answer)) over (order by id) - length(answer) as bytes_before
              from tournament_test t
              where assignment_id = ? and state = 'VALID' and version_id = ?
                and not exists (select from tournament_result where submission_id = ? and test_id = t.id)) waiting
            where bytes_before < 8e6 order by id limit ?
            """)
        .params(work.id(), work.version().id(), compiler.id(), TRIALS_AT_ONCE)
        .query(
            (row, unused) ->
                new Referee.Trial(
                    row.getLong("id"),
                    StudentTests.entry(row),
                    StoredJson.read(row.getBytes("answer"), Expected.class)))
        .list();
  }

  @Transactional
  void store(Compilers.Compiler compiler, Map<Long, Referee.TrialVerdict> results) {
    results.forEach(
        (test, result) ->
            db.sql("insert into tournament_result values (?, ?, ?, ?) on conflict do nothing")
                .params(test, compiler.id(), result.verdict().name(), result.symptom())
                .update());
  }

  /** By test and then by submission. */
  Map<Long, Map<Long, Verdict>> verdicts(List<StudentTest> shown) {
    Map<Long, Map<Long, Verdict>> verdicts = new HashMap<>();
    db.sql("select test_id, submission_id, verdict from tournament_result where test_id = any (?)")
        .param(shown.stream().map(StudentTest::id).toArray(Long[]::new))
        .query(
            (RowCallbackHandler)
                row ->
                    verdicts
                        .computeIfAbsent(row.getLong(1), unused -> new HashMap<>())
                        .put(row.getLong(2), Verdict.valueOf(row.getString(3))));
    return verdicts;
  }

  /**
   * By test, the shortest first: how a submission fails the scored tests of others. A test that is
   * now also a hidden test of the assignment is left out.
   */
  Map<Long, Verdict> failuresOf(long submissionId, long studentId, Assignment assignment) {
    String[] hidden =
        assignment.groups().stream()
            .filter(Group::hidden)
            .flatMap(group -> group.tests().stream())
            .map(test -> DigestUtils.md5DigestAsHex(test.question().file()))
            .toArray(String[]::new);
    Map<Long, Verdict> failures = new LinkedHashMap<>();
    db.sql(
            "select t.id, r.verdict from tournament_result r join tournament_test t on t.id = r.test_id"
                + " where r.submission_id = ? and t.author_id <> ? and t.state = 'VALID' and not t.excluded"
                + " and not t.is_copy and md5(t.file) <> all (?) and "
                + FAILED
                + " order by length(t.file), t.id")
        .params(submissionId, studentId, hidden)
        .query(
            (RowCallbackHandler)
                row -> failures.put(row.getLong(1), Verdict.valueOf(row.getString(2))));
    return failures;
  }

  /** Works out again what each test has earned, and gives the number of pairs that are left. */
  @Transactional
  long rescore(Coursework work, List<Compilers.Compiler> compilers) {
    tournaments.lock(work.id());
    Set<Long> students = members.students(work.course()).stream().map(Member::id).collect(toSet());
    Map<Long, Set<TestPoints.Catch>> failures = failures(compilers);
    List<StudentTest> live = tests.live(work);
    Optional<Group> group = tournaments.group(work, tournaments.require(work));
    Map<Long, TestPoints.Share> shares =
        TestPoints.of(
            live.stream()
                .filter(test -> test.isScored() && students.contains(test.authorId()))
                .map(
                    test ->
                        new TestPoints.Test(
                            test.id(),
                            test.authorId(),
                            group
                                .map(like -> TestPoints.withoutComments(like, test.entry()))
                                .orElse(test.entry()),
                            test.catalogued(),
                            failures.getOrDefault(test.id(), Set.of()),
                            compilers.stream()
                                .filter(compiler -> compiler.team().contains(test.authorId()))
                                .map(Compilers.Compiler::id)
                                .collect(toSet())))
                .toList());
    for (StudentTest test : live) {
      TestPoints.Share share = shares.getOrDefault(test.id(), new TestPoints.Share(0, 0, false));
      if (!share.equals(new TestPoints.Share(test.caught(), test.share(), test.isCopy()))) {
        tests.store(test.id(), share);
      }
    }
    long left = pairsLeft(work, compilers).values().stream().mapToLong(Long::longValue).sum();
    tournaments.reportPairsLeft(work, left);
    return left;
  }

  /** Equal catches are one object, since a large class has very many. */
  private Map<Long, Set<TestPoints.Catch>> failures(List<Compilers.Compiler> compilers) {
    Map<Long, Set<TestPoints.Catch>> byTest = new HashMap<>();
    db.sql(
            "select submission_id, symptom, array_agg(test_id) from tournament_result r"
                + " where submission_id = any (?) and "
                + FAILED
                + " group by 1, 2")
        .param(idsOf(compilers))
        .query(
            (RowCallbackHandler)
                row -> {
                  var bug = new TestPoints.Catch(row.getLong(1), row.getInt(2));
                  for (Long test : (Long[]) row.getArray(3).getArray()) {
                    byTest.computeIfAbsent(test, unused -> new HashSet<>()).add(bug);
                  }
                });
    return byTest;
  }
}
