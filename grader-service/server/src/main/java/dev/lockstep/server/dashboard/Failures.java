package dev.lockstep.server.dashboard;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What a class gets wrong, based on each student's counted submission. */
@Repository
class Failures {
  private static final int LISTED = 8;

  private final JdbcClient db;
  private final Outcomes outcomes;

  Failures(JdbcClient db, Outcomes outcomes) {
    this.db = db;
    this.outcomes = outcomes;
  }

  /** A test, by its {@code GROUP/CASE}, and how many fail it of how many were tried. */
  record FailedTest(String name, long failed, int tried) {}

  /** The students who have one bug, and the shortest input that shows it. */
  record CommonBug(String key, String title, String input, String message, List<Member> students) {}

  /**
   * A row of the heat map.
   *
   * @param verdicts a letter for each test; none without a result on the newest version
   */
  record Row(Gradebook.Line line, List<String> verdicts) {}

  List<String> testNames(Coursework work) {
    return outcomes.caseNames(work.version().id());
  }

  List<Row> rows(Coursework work, List<Gradebook.Line> lines) {
    Map<Long, String> verdicts = verdicts(work, lines);
    return lines.stream()
        .map(
            line ->
                new Row(
                    line,
                    verdicts
                        .getOrDefault(line.student().id(), "")
                        .chars()
                        .mapToObj(Character::toString)
                        .toList()))
        .toList();
  }

  List<FailedTest> mostFailed(Coursework work, List<Gradebook.Line> lines) {
    Collection<String> verdicts = verdicts(work, lines).values();
    List<String> names = testNames(work);
    return IntStream.range(0, names.size())
        .mapToObj(
            test ->
                new FailedTest(
                    names.get(test),
                    verdicts.stream()
                        .filter(letters -> letters.charAt(test) != Outcomes.PASSED)
                        .count(),
                    verdicts.size()))
        .filter(test -> test.failed() > 0)
        .sorted(Comparator.comparing(FailedTest::failed).reversed())
        .limit(LISTED)
        .toList();
  }

  List<CommonBug> commonBugs(List<Gradebook.Line> lines) {
    Map<Long, List<Member>> byRun = new HashMap<>();
    for (Gradebook.Line line : lines) {
      Standing counted = line.grade().counted();
      if (counted != null) {
        byRun.computeIfAbsent(counted.runId(), unused -> new ArrayList<>()).add(line.student());
      }
    }
    Map<String, CommonBug> causes = new LinkedHashMap<>();
    db.sql(
            """
            select * from (
              select distinct on (run_id, cause) run_id, cause, title, input, message
              from run_cause where run_id = any (?) order by run_id, cause, length(input)) each
            order by length(input), run_id
            """)
        .param(byRun.keySet().toArray(Long[]::new))
        .query(
            (RowCallbackHandler)
                row -> {
                  CommonBug shortest =
                      new CommonBug(
                          row.getString("cause"),
                          row.getString("title"),
                          row.getString("input"),
                          row.getString("message"),
                          new ArrayList<>());
                  causes
                      .computeIfAbsent(row.getString("cause"), unused -> shortest)
                      .students()
                      .addAll(byRun.getOrDefault(row.getLong("run_id"), List.of()));
                });
    return causes.values().stream()
        .sorted(Comparator.comparing(cause -> -cause.students().size()))
        .limit(LISTED)
        .toList();
  }

  /** By student. A failed build says nothing about any one test, so it is left out. */
  private Map<Long, String> verdicts(Coursework work, List<Gradebook.Line> lines) {
    Map<Long, Long> runOf = new HashMap<>();
    for (Gradebook.Line line : lines) {
      Standing counted = line.grade().counted();
      if (counted != null
          && counted.status() == Status.GRADED
          && counted.versionId() == work.version().id()) {
        runOf.put(line.student().id(), counted.runId());
      }
    }
    Map<Long, String> byRun = outcomes.verdicts(runOf.values());
    Map<Long, String> byStudent = new HashMap<>();
    runOf.forEach((student, run) -> byStudent.put(student, requireNonNull(byRun.get(run))));
    return byStudent;
  }
}
