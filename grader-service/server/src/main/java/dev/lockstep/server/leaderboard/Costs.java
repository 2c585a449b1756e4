package dev.lockstep.server.leaderboard;

import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Runs;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How expensive each run's code is. A result never changes, so each is read only once. */
@Repository
class Costs {
  private final JdbcClient db;
  private final Runs runs;
  private final Outcomes outcomes;
  private final Contents contents;

  Costs(JdbcClient db, Runs runs, Outcomes outcomes, Contents contents) {
    this.db = db;
    this.runs = runs;
    this.outcomes = outcomes;
    this.contents = contents;
  }

  /** By run, for those graded runs of the version in use that pass every visible test. */
  Map<Long, Double> of(Coursework work, Collection<Long> runIds) {
    Long[] correct = correctAmong(work, runIds);
    db.sql("select unnest(?::bigint[]) except select run_id from run_cost")
        .param(correct)
        .query((row, unused) -> row.getLong(1))
        .list()
        .forEach(this::measure);
    Map<Long, Double> costs = new HashMap<>();
    db.sql("select run_id, cost from run_cost where run_id = any (?) and cost is not null")
        .param(correct)
        .query((RowCallbackHandler) row -> costs.put(row.getLong(1), row.getDouble(2)));
    return costs;
  }

  private Long[] correctAmong(Coursework work, Collection<Long> runIds) {
    List<Boolean> hidden =
        contents.of(work.version()).groups().stream()
            .flatMap(group -> Collections.nCopies(group.tests().size(), group.hidden()).stream())
            .toList();
    return outcomes.verdicts(runIds).entrySet().stream()
        .filter(run -> run.getValue().length() == hidden.size())
        .filter(
            run ->
                IntStream.range(0, hidden.size())
                    .allMatch(i -> hidden.get(i) || run.getValue().charAt(i) == Outcomes.PASSED))
        .map(Map.Entry::getKey)
        .toArray(Long[]::new);
  }

  /** The geometric mean, so that one long program does not decide it. */
  private void measure(long runId) {
    double[] logarithms =
        outcomes.visiblePartOf(runs.get(runId)).groups().stream()
            .flatMap(group -> group.cases().stream())
            .flatMap(result -> Stream.ofNullable(result.cost()))
            .mapToDouble(
                cost ->
                    cost.own() < 0
                        ? Double.NaN
                        : Math.log(
                            (double) Math.max(1, cost.own()) / Math.max(1, cost.reference())))
            .toArray();
    double mean = DoubleStream.of(logarithms).average().orElse(Double.NaN);
    db.sql("insert into run_cost values (?, ?) on conflict do nothing")
        .param(runId)
        .param(Double.isNaN(mean) ? null : Math.exp(mean))
        .update();
  }
}
