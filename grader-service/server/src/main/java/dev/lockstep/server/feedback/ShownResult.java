package dev.lockstep.server.feedback;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Diagnosis;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Report;
import dev.lockstep.harness.report.Score;
import dev.lockstep.server.diagnosis.Diagnoses;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Status;
import dev.lockstep.server.web.Formats;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A submission's result, holding nothing that its reader may not see.
 *
 * @param note the state of a waiting submission, or why a result is not shown
 * @param place in the queue, from 1, while it waits
 * @param outcome null until there is one, and while it is withheld
 * @param visibleOnly whether hidden tests are left out of the score
 * @param search how far the search for bugs has come
 */
public record ShownResult(
    Status status,
    String note,
    @Nullable Integer place,
    @Nullable Outcome outcome,
    boolean visibleOnly,
    Diagnoses.State search) {

  /** A case that failed, and its group. */
  public record Failure(GroupResult group, CaseResult result) {}

  /** The groups of cases; none if nothing was scored. */
  public List<GroupResult> groups() {
    return outcome == null ? List.of() : Outcomes.groupsOf(outcome);
  }

  /** Before any late penalty; null if there is none to show. */
  public @Nullable Score score() {
    boolean scored = outcome instanceof Outcome.Graded || outcome instanceof Outcome.BuildFailed;
    return scored ? Score.of(groups()) : null;
  }

  /** How many cases are shown. */
  public int tried() {
    return groups().stream().mapToInt(group -> group.cases().size()).sum();
  }

  /** How many of those passed. */
  public int passed() {
    return groups().stream().mapToInt(GroupResult::passed).sum();
  }

  /**
   * Failures on generated inputs that came with the score. A diagnosis lists them among its bugs.
   */
  public List<CaseResult> advice() {
    return outcome instanceof Outcome.Graded graded && graded.diagnosis().bugs().isEmpty()
        ? graded.advice()
        : List.of();
  }

  /** The bugs that have been found so far. */
  public Diagnosis diagnosis() {
    return outcome instanceof Outcome.Graded graded ? graded.diagnosis() : Diagnosis.NONE;
  }

  /** Whether the score is there, and more bugs may follow. */
  public boolean isSearching() {
    return !status.isPending() && search != Diagnoses.State.DONE;
  }

  /** Changes whenever a page would show the diagnosis differently. */
  public String searchStamp() {
    return search
        + "-"
        + diagnosis().bugs().stream()
            .map(bug -> List.of(bug.key(), bug.shrunk(), bug.cases(), bug.seenBefore()))
            .toList()
            .toString()
            .hashCode();
  }

  /** The result in one line, for a terminal or a commit's status. */
  public String headline() {
    Score score = score();
    if (status != Status.GRADED) {
      return status.isPending() ? "Being graded" : "Not graded: " + Formats.words(status);
    }
    return score == null
        ? "Graded, but over the daily quota of results"
        : score
            + (visibleOnly ? " on the visible tests; " : "; ")
            + passed()
            + " of "
            + tried()
            + " cases passed";
  }

  /**
   * How long a page should wait before asking again. Pages at the back of a long queue ask less
   * often.
   */
  public int refreshSeconds() {
    return place == null ? 1 : Math.min(15, 1 + place / 5);
  }

  /** The form that the API publishes. */
  public Report report() {
    return outcome == null ? Report.unscored(Formats.label(status), note) : Report.of(outcome);
  }

  /**
   * The failure to look at first, until a bug has been found. It is in the earliest group that has
   * one, since later phases build on earlier ones, and within the group it is the one with the
   * shortest input.
   */
  public @Nullable Failure firstToFix() {
    if (diagnosis().bugs().stream().anyMatch(bug -> !bug.cases().isEmpty())) {
      return null;
    }
    List<GroupResult> visibleFirst =
        groups().stream().sorted(Comparator.comparing(GroupResult::hidden)).toList();
    for (GroupResult group : visibleFirst) {
      Optional<CaseResult> first =
          group.cases().stream()
              .filter(result -> !result.passed() && result.evidence() != null)
              .min(
                  Comparator.comparing((CaseResult result) -> result.shrunk() == null)
                      .thenComparing(ShownResult::inputLength));
      if (first.isPresent()) {
        return new Failure(group, first.get());
      }
    }
    return null;
  }

  private static int inputLength(CaseResult result) {
    CaseResult.Shrunk shrunk = result.shrunk();
    return requireNonNull(shrunk == null ? result.evidence() : shrunk.evidence()).input().length();
  }
}
