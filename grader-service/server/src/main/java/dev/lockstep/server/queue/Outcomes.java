package dev.lockstep.server.queue;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.database.StoredJson;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * What runs found. An outcome is stored as the JSON of the harness's report records, so their
 * components keep their names. What dashboards need is kept beside it, so that they read none
 * whole.
 */
@Repository
public class Outcomes {
  /** The letter in {@link #verdicts} of a case that passed. */
  public static final char PASSED = '.';

  private final JdbcClient db;

  Outcomes(JdbcClient db) {
    this.db = db;
  }

  /**
   * All that an ended run found, hidden tests included. Students get it only through the filter.
   */
  public Outcome of(Run run) {
    return switch (run.status()) {
      case GRADED -> read(run, Outcome.Graded.class);
      case BUILD_FAILED -> read(run, Outcome.BuildFailed.class);
      case GRADER_FAILED -> new Outcome.GraderFailed(requireNonNullElse(run.lastFault(), ""));
      case QUEUED, RUNNING ->
          throw new IllegalArgumentException("Run " + run.id() + " has not ended");
    };
  }

  /** What a graded run found on its visible tests, which is all that its diagnosis may use. */
  public Outcome.Graded visiblePartOf(Run run) {
    var all = (Outcome.Graded) read(run, Outcome.Graded.class);
    return new Outcome.Graded(all.visibleGroups(), all.buildLog(), List.of());
  }

  /**
   * A graded run's outcome, if it can replace a new run of the same files. It cannot if a busy or
   * broken machine may have caused a failure. Only visible cases decide, since the student sees
   * whether the cases run again.
   */
  public Optional<Outcome> reusable(Run run) {
    var all = (Outcome.Graded) read(run, Outcome.Graded.class);
    Set<Verdict> sure = EnumSet.of(Verdict.PASSED, Verdict.WRONG, Verdict.MALFORMED);
    return all.visibleGroups().stream()
            .flatMap(group -> group.cases().stream())
            .allMatch(result -> sure.contains(result.verdict()))
        ? Optional.of(all)
        : Optional.empty();
  }

  private Outcome read(Run run, Class<? extends Outcome> type) {
    return db.sql("select outcome from run_outcome where run_id = ?")
        .param(run.id())
        .query((row, unused) -> StoredJson.read(row.getBytes(1), type))
        .single();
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

  /** The groups of an outcome; none if nothing was scored. */
  public static List<GroupResult> groupsOf(Outcome outcome) {
    if (outcome instanceof Outcome.Graded graded) {
      return graded.groups();
    }
    return outcome instanceof Outcome.BuildFailed failed ? failed.groups() : List.of();
  }

  void store(Runs.Job job, Outcome outcome) {
    db.sql("insert into run_outcome values (?, ?)")
        .params(job.id(), StoredJson.write(outcome))
        .update();
    List<GroupResult> groups = groupsOf(outcome);
    String[] names =
        groups.stream()
            .flatMap(
                group -> group.cases().stream().map(result -> group.name() + "/" + result.name()))
            .toArray(String[]::new);
    db.sql("update assignment_version set case_names = ? where id = ? and case_names is null")
        .params(names, job.versionId())
        .update();
  }

  static String letters(List<GroupResult> groups) {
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
