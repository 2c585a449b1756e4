package dev.lockstep.server.queue;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Score;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.server.database.Sql;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Runs and their results. A run that has a result never changes. */
@Repository
public class Runs {
  /** The letter in {@link #verdicts} of a case that passed. */
  public static final char PASSED = '.';

  private static final JsonMapper JSON =
      JsonMapper.builder().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES).build();

  private final JdbcClient db;
  private final GradingQueue queue;

  Runs(JdbcClient db, GradingQueue queue) {
    this.db = db;
    this.queue = queue;
  }

  /**
   * A worker's hold on a run.
   *
   * @param starts how often the run has been started, this time included
   * @param faults how often it has ended in our own failure
   */
  public record Job(
      long id,
      long versionId,
      long senderId,
      String files,
      int starts,
      int faults,
      boolean regrade) {}

  /** The run of an id that is known to exist. */
  public Run get(long id) {
    return db.sql("select * from run where id = ?").param(id).query(Run.class).single();
  }

  /** Every run of a submission, newest first. */
  public List<Run> of(long submissionId) {
    return db.sql("select * from run where submission_id = ? order by id desc")
        .param(submissionId)
        .query(Run.class)
        .list();
  }

  /** All that a run found, hidden tests included. Students get it only through the filter. */
  public Optional<Outcome> outcome(Run run) {
    if (run.status().isPending()) {
      return Optional.empty();
    }
    if (run.status() == Status.GRADER_FAILED) {
      return db.sql("select coalesce(last_fault, '') from run where id = ?")
          .param(run.id())
          .query(String.class)
          .optional()
          .map(Outcome.GraderFailed::new);
    }
    Class<? extends Outcome> type =
        switch (run.status()) {
          case GRADED -> Outcome.Graded.class;
          case BUILD_FAILED -> Outcome.BuildFailed.class;
          default -> Outcome.Refused.class;
        };
    return db.sql("select outcome from run_outcome where run_id = ?")
        .param(run.id())
        .<Outcome>query((row, unused) -> JSON.readValue(row.getBytes(1), type))
        .optional();
  }

  /** For each of some runs that has results, a letter for each case. */
  public Map<Long, String> verdicts(Collection<Long> runs) {
    Map<Long, String> verdicts = new HashMap<>();
    db.sql("select id, verdicts from run where id = any (?) and verdicts is not null")
        .param(runs.toArray(Long[]::new))
        .query((RowCallbackHandler) row -> verdicts.put(row.getLong(1), row.getString(2)));
    return verdicts;
  }

  /** The {@code GROUP/CASE} of each letter in the verdicts of a version's runs. */
  public List<String> caseNames(long versionId) {
    return db.sql("select case_names from assignment_version where id = ?")
        .param(versionId)
        .query((row, unused) -> Sql.strings(row, "case_names"))
        .single();
  }

  /** Marks a run as being graded; empty if it has ended or was cancelled. */
  public Optional<Job> start(long run, String worker) {
    return db.sql(
            """
            update run r
            set status = 'RUNNING', starts = starts + 1, worker = ?, progress = '', started_at = now()
            from submission s
            where r.id = ? and s.id = r.submission_id and status in ('QUEUED', 'RUNNING')
            returning r.id, version_id, sender_id, files, starts, faults,
                      regrade_id is not null as regrade
            """)
        .params(worker, run)
        .query(Job.class)
        .optional();
  }

  /** Says how far a job has come. */
  public void report(Job job, String progress) {
    db.sql("update run set progress = ? where id = ? and starts = ? and status = 'RUNNING'")
        .params(Sql.storable(progress), job.id(), job.starts())
        .update();
  }

  /** Gives back what a stopping worker holds, so that no one waits for its leases to run out. */
  @Transactional
  public void release(String worker) {
    db.sql(
            "update run set status = 'QUEUED', starts = starts - 1 where worker = ? and status = 'RUNNING'")
        .param(worker)
        .update();
    queue.endLeases(worker);
  }

  /** Records our own failure, unless another worker has taken the run over. */
  @Transactional
  public void fault(Job job, String reason, boolean giveUp) {
    db.sql(
            """
            update run set status = ?, faults = faults + 1, last_fault = ?
            where id = ? and starts = ? and status = 'RUNNING'
            """)
        .params(giveUp ? "GRADER_FAILED" : "QUEUED", Sql.storable(reason), job.id(), job.starts())
        .update();
    queue.advance(job.senderId());
  }

  /** Stores a result. If two workers came to grade the same run, the first to finish wins. */
  @Transactional
  public void finish(Job job, Outcome outcome) {
    List<GroupResult> groups = groupsOf(outcome);
    boolean scored = !(outcome instanceof Outcome.Refused);
    Score full = Score.of(groups);
    Score visible = Score.of(groups.stream().filter(group -> !group.hidden()).toList());
    int won =
        db.sql(
                """
                update run
                set status = :status, finished_at = now(), score = :score, max_score = :max,
                    visible_score = :visible, visible_max = :visibleMax, verdicts = :verdicts
                where id = :id and status in ('QUEUED', 'RUNNING')
                """)
            .param("status", Status.of(outcome).name())
            .param("score", scored ? full.earned() : null)
            .param("max", full.maximum())
            .param("visible", scored ? visible.earned() : null)
            .param("visibleMax", visible.maximum())
            .param("verdicts", scored ? letters(groups) : null)
            .param("id", job.id())
            .update();
    if (won == 1) {
      db.sql("insert into run_outcome values (?, ?)")
          .params(job.id(), JSON.writeValueAsBytes(outcome))
          .update();
      index(job, groups);
      queue.advance(job.senderId());
    }
  }

  /** The groups of an outcome; none if nothing was scored. */
  public static List<GroupResult> groupsOf(Outcome outcome) {
    if (outcome instanceof Outcome.Graded graded) {
      return graded.groups();
    }
    return outcome instanceof Outcome.BuildFailed failed ? failed.groups() : List.of();
  }

  /** Keeps what dashboards need, so that they never read a whole outcome. */
  private void index(Job job, List<GroupResult> groups) {
    List<String> names = new ArrayList<>();
    Set<String> causes = new HashSet<>();
    for (GroupResult group : groups) {
      for (CaseResult result : group.cases()) {
        names.add(group.name() + "/" + result.name());
        CaseResult.Shrunk shrunk = result.shrunk();
        if (shrunk != null && causes.add(shrunk.cause())) {
          db.sql("insert into run_cause values (?, ?, ?, ?)")
              .params(
                  job.id(),
                  Sql.storable(shrunk.cause()),
                  Sql.storable(shrunk.evidence().input()),
                  Sql.storable(shrunk.message()))
              .update();
        }
      }
    }
    if (!names.isEmpty()) {
      db.sql("update assignment_version set case_names = ? where id = ? and case_names is null")
          .params(names.toArray(String[]::new), job.versionId())
          .update();
    }
  }

  private static String letters(List<GroupResult> groups) {
    return groups.stream()
        .flatMap(group -> group.cases().stream())
        .map(result -> String.valueOf(letter(result.verdict())))
        .collect(joining());
  }

  private static char letter(Verdict verdict) {
    return switch (verdict) {
      case PASSED -> PASSED;
      case WRONG -> 'W';
      case MALFORMED -> 'F';
      case CRASHED -> 'C';
      case TIME_LIMIT -> 'T';
      case MEMORY_LIMIT -> 'M';
      case OUTPUT_LIMIT -> 'O';
      case NOT_RUN -> 'N';
    };
  }
}
