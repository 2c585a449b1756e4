package dev.lockstep.server.queue;

import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A shrunk failure, by which the dashboard gathers students.
 *
 * @param key equal for two students who have the same bug
 */
record Cause(String key, String input, String message) {
  /** Each once. A phase that is not written yet would give many, and crowd out the real bugs. */
  static List<Cause> in(List<GroupResult> groups) {
    Map<String, Cause> causes = new LinkedHashMap<>();
    for (GroupResult group : groups) {
      boolean unwritten =
          group.cases().size() > 1
              && group.cases().stream().allMatch(result -> result.verdict() == Verdict.CRASHED);
      for (CaseResult result : group.cases()) {
        CaseResult.Shrunk shrunk = result.shrunk();
        if (shrunk != null) {
          String key = unwritten ? group.phase() + " always crashes" : shrunk.cause();
          String message =
              group.phase() + ": " + (unwritten ? "It crashes on every test." : shrunk.message());
          causes.putIfAbsent(key, new Cause(key, shrunk.evidence().input(), message));
        }
      }
    }
    return List.copyOf(causes.values());
  }
}
