package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** The cases that share one run of the compiler. Usually that is one case. */
final class Batch {
  /** A test in its group. */
  record Case(Group group, Group.Test test) {}

  /**
   * Its result.
   *
   * @param millis what it is charged
   * @param brokeTheSandbox permanently, so that no later case can run
   */
  record Ran(List<CaseResult> results, long millis, boolean brokeTheSandbox) {}

  final List<Case> cases = new ArrayList<>();
  private final CompletableFuture<Ran> ran = new CompletableFuture<>();

  /** In the order of the assignment, but with every hidden case after every visible one. */
  @SuppressWarnings("ReferenceEquality") // The cases of one test program share one question.
  static List<Batch> allOf(Assignment assignment) {
    List<Batch> batches = new ArrayList<>();
    Batch last = null;
    for (Group group :
        assignment.groups().stream().sorted(Comparator.comparing(Group::hidden)).toList()) {
      for (Group.Test test : group.tests()) {
        if (last == null
            || last.cases.get(0).test().question() != test.question()
            || last.isHidden() != group.hidden()) {
          last = new Batch();
          batches.add(last);
        }
        last.cases.add(new Case(group, test));
      }
    }
    return batches;
  }

  boolean isHidden() {
    return cases.get(0).group().hidden();
  }

  /** Returns its charge. A failure of ours is kept for {@link #await}. */
  long run(Suite suite, Runner runner) {
    long before = runner.millisUsed();
    try {
      var examiner = new Examiner(runner);
      Examiner.Attempt first = examiner.examine(suite.key(cases.get(0).test()));
      List<CaseResult> results = new ArrayList<>();
      for (Case each : cases) {
        Examiner.Attempt attempt =
            results.isEmpty() ? first : examiner.marked(suite.key(each.test()), first.run());
        results.add(attempt.result(each.test().name()));
      }
      ran.complete(new Ran(results, runner.millisUsed() - before, runner.isBroken()));
    } catch (SandboxException | RuntimeException | Error e) {
      ran.completeExceptionally(e);
    }
    return runner.millisUsed() - before;
  }

  boolean isDone() {
    return ran.isDone();
  }

  Ran await() throws SandboxException, InterruptedException {
    try {
      return ran.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SandboxException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
