package dev.lockstep.server.gradebook;

import dev.lockstep.server.queue.Status;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's grade for one assignment, as one reader may see it.
 *
 * @param score null if nothing counts, and there is no override and no adjustment
 * @param visibleOnly whether hidden tests are left out of the score and the maximum
 * @param counted the submission that gives the score, or that would give it without an override
 * @param why a sentence or two on how the score was calculated
 * @param history newest first
 * @param lateDaysProvisional whether some of those spent may come back when all scores are known
 * @param lateDaysLeft what remains of the term's late days after this assignment
 * @param resultsLeftToday null if there is no quota
 */
public record Grade(
    @Nullable BigDecimal score,
    BigDecimal maximum,
    boolean visibleOnly,
    boolean overridden,
    @Nullable Standing counted,
    String why,
    List<Standing> history,
    Deadline deadline,
    int lateDaysSpent,
    boolean lateDaysProvisional,
    int lateDaysLeft,
    @Nullable Integer resultsLeftToday,
    Parts parts) {

  /** Whether the submission that counts has still to be marked by hand. */
  public boolean awaitsMarking() {
    return counted != null
        && !overridden
        && parts.showsMarks()
        && parts.marking() != Parts.Marking.MARKED;
  }

  /** Whether a submission that could count has no result yet, so that the score may change. */
  public boolean isPending() {
    return history.stream()
        .filter(standing -> !standing.closed())
        .anyMatch(s -> s.status().isPending() || s.status() == Status.GRADER_FAILED);
  }

  /** Whether the submission is the one that counts. */
  public boolean counts(long submissionId) {
    return counted != null && counted.submissionId() == submissionId;
  }

  /** Whether any submission contains the reference compiler. */
  public boolean isFlagged() {
    return history.stream().anyMatch(Standing::flagged);
  }

  /** The standing of a submission that is known to be the student's. */
  public Standing standing(long submissionId) {
    return history.stream().filter(s -> s.submissionId() == submissionId).findAny().orElseThrow();
  }
}
