package dev.lockstep.harness.diagnose;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.report.Diagnosis;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.submission.Submission;
import java.util.List;

/** Finds the distinct bugs of submissions that have been scored. Thread-safe. */
public final class Diagnoser {
  private static final System.Logger LOG = System.getLogger(Diagnoser.class.getName());

  private final Sandbox sandbox;

  public Diagnoser(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** Whether there is anything to look for. Only the visible groups decide that. */
  public static boolean isWanted(Assignment assignment, Outcome outcome) {
    if (assignment.diagnosing().isOff() || !(outcome instanceof Outcome.Graded graded)) {
      return false;
    }
    for (GroupResult scored : graded.visibleGroups()) {
      Group group = assignment.group(scored.name()).orElseThrow();
      for (int i = 0; i < group.tests().size(); i++) {
        boolean failed = scored.cases().get(i).evidence() != null;
        if ((failed || assignment.diagnosing().hunt())
            && Subject.canAsk(assignment, group, group.tests().get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A bug of ours here loses the rest of the explanation, and nothing else.
   *
   * @param scored only its visible groups are looked at
   */
  public Diagnosis diagnose(
      Suite suite, Submission submission, Outcome.Graded scored, History history, Watcher watcher)
      throws SandboxException {
    Assignment assignment = suite.assignment();
    try (Runner runner = Runner.ofStudent(sandbox, assignment, submission)) {
      if (!watcher.mayGoOn() || !runner.build().succeeded()) {
        return Diagnosis.NONE;
      }
      var searchBudget = new SearchBudget(assignment.diagnosing().millis(), watcher);
      try (var trials = new Trials(suite, sandbox, runner, searchBudget)) {
        List<Subject> subjects = Subject.of(assignment, scored.visibleGroups(), runner);
        var search =
            new Search(
                subjects,
                trials,
                searchBudget,
                new Tracing(runner),
                history,
                assignment.diagnosing().hunt(),
                watcher);
        try {
          search.run();
        } catch (RuntimeException | StackOverflowError e) {
          LOG.log(System.Logger.Level.ERROR, "The diagnosis failed", e);
        }
        watcher.tried(searchBudget.tries());
        return search.report();
      }
    }
  }
}
