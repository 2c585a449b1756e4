package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.run.Endings;
import dev.lockstep.harness.run.Workbench;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.supervisor.wire.Result;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Grades submissions, each in a sandbox of its own. Thread-safe. */
public final class Grader {
  private static final System.Logger LOG = System.getLogger(Grader.class.getName());

  private final Sandbox sandbox;

  public Grader(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** Never throws: whatever goes wrong on our side ends as {@link Outcome.GraderFailed}. */
  public Outcome grade(Suite suite, Submission submission, Progress progress) {
    try (var bench = new Workbench(sandbox, suite.assignment(), submission)) {
      return grade(suite, bench, progress);
    } catch (SandboxException e) {
      return new Outcome.GraderFailed(e.getMessage());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      LOG.log(System.Logger.Level.ERROR, "Grading failed", e);
      return new Outcome.GraderFailed("Lockstep has a bug, or too little memory: " + e);
    }
  }

  private static Outcome grade(Suite suite, Workbench bench, Progress progress)
      throws SandboxException {
    Assignment assignment = suite.assignment();
    progress.building();
    Result build = bench.build();
    String log = Endings.buildLog(build);
    if (!build.succeeded()) {
      return new Outcome.BuildFailed(
          Endings.ofBuild(build, assignment.limits()),
          log,
          gather(assignment, test -> Examiner.notRun(test.name(), "Not run: the build failed.")));
    }
    var examiner = new Examiner(bench, assignment.limits());
    var results = new IdentityHashMap<Group.Test, CaseResult>();
    for (boolean hidden : List.of(false, true)) {
      for (Group group : assignment.groups()) {
        for (Group.Test test : group.hidden() == hidden ? group.tests() : List.<Group.Test>of()) {
          String why = bench.exhaustion();
          CaseResult result =
              why != null
                  ? Examiner.notRun(test.name(), why)
                  : examiner.examine(suite.key(test)).result(test.name());
          results.put(test, result);
          progress.finished(group, result);
        }
      }
    }
    return new Outcome.Graded(
        gather(assignment, test -> Objects.requireNonNull(results.get(test))), log, List.of());
  }

  private static List<GroupResult> gather(
      Assignment assignment, Function<Group.Test, CaseResult> results) {
    return assignment.groups().stream()
        .map(
            group ->
                new GroupResult(
                    group.name(),
                    group.phase().name(),
                    group.hidden(),
                    group.points(),
                    group.allOrNothing(),
                    group.tests().stream().map(results).toList()))
        .toList();
  }
}
