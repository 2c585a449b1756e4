package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.run.Endings;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.supervisor.wire.CommandResult;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** The steps of one scoring, in their order. */
final class Grading {
  private final Assignment assignment;
  private final Runner runner;
  private final Progress progress;
  private final IdentityHashMap<Group.Test, CaseResult> results = new IdentityHashMap<>();

  Grading(Assignment assignment, Runner runner, Progress progress) {
    this.assignment = assignment;
    this.runner = runner;
    this.progress = progress;
  }

  Outcome run(Future<Suite> keys, IntSupplier idleCores)
      throws SandboxException, InterruptedException, ExecutionException {
    List<Batch> batches = Batch.allOf(assignment);
    try (var lanes = new Lanes(runner, batches, assignment.limits().totalMillis(), idleCores)) {
      progress.building();
      if (lanes.wanted() > 0) {
        runner.expectCopies(lanes.wanted());
      }
      CommandResult build = runner.build();
      String log = Endings.buildLog(build);
      if (!build.succeeded()) {
        return new Outcome.BuildFailed(
            Endings.ofBuild(build, assignment.limits()),
            log,
            gather(test -> Examiner.notRun(test.name(), "Not run: the build failed.")));
      }
      examine(batches, lanes, keys.get());
      return new Outcome.Graded(
          gather(test -> Objects.requireNonNull(results.get(test))), log, List.of());
    }
  }

  /** Results are taken in order, so they are the same with any number of lanes. */
  private void examine(List<Batch> batches, Lanes lanes, Suite suite)
      throws SandboxException, InterruptedException {
    lanes.start(suite);
    int totalMillis = assignment.limits().totalMillis();
    long usedMillis = 0;
    String whyNot = null;
    for (Batch batch : batches) {
      Batch.Ran ran = whyNot == null ? lanes.await(batch, suite) : null;
      for (int i = 0; i < batch.cases.size(); i++) {
        Batch.Case each = batch.cases.get(i);
        CaseResult result =
            ran == null
                ? Examiner.notRun(each.test().name(), "Not run: " + whyNot)
                : ran.results().get(i);
        results.put(each.test(), result);
        progress.finished(each.group(), result);
      }
      if (ran != null) {
        usedMillis += ran.millis();
        if (ran.brokeTheSandbox()) {
          whyNot = "an earlier case destroyed the sandbox, and your build failed in the new one.";
        } else if (usedMillis >= totalMillis) {
          whyNot =
              "earlier cases used up the submission's total time limit of "
                  + Endings.seconds(totalMillis)
                  + ".";
        }
      }
    }
  }

  private List<GroupResult> gather(Function<Group.Test, CaseResult> resultOf) {
    return assignment.groups().stream()
        .map(
            group ->
                new GroupResult(
                    group.name(),
                    group.phase().name(),
                    group.hidden(),
                    group.points(),
                    group.allOrNothing(),
                    group.tests().stream().map(resultOf).toList()))
        .toList();
  }
}
