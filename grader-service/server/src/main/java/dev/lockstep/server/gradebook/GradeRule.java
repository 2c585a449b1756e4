package dev.lockstep.server.gradebook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.assignment.Policy;
import dev.lockstep.server.queue.Status;
import dev.lockstep.server.web.Formats;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one function from a student's submissions and terms to their grade. */
final class GradeRule {
  private final Terms terms;
  private final Policy policy;
  private final Visibility visibility;
  private final boolean seesAll;

  /** Results used, by calendar day. */
  private final Map<LocalDate, Integer> resultsUsed = new HashMap<>();

  private final Set<Long> overQuota = new HashSet<>();

  private GradeRule(Terms terms, Visibility visibility) {
    this.terms = terms;
    this.policy = terms.policy();
    this.visibility = visibility;
    this.seesAll = visibility == Visibility.STAFF || policy.disclosure().isReleased();
  }

  static Grade apply(Terms terms, List<Attempt> attempts, Visibility visibility, Instant now) {
    return new GradeRule(terms, visibility).grade(attempts, now);
  }

  private Grade grade(List<Attempt> attempts, Instant now) {
    List<Attempt> byArrival =
        attempts.stream()
            .sorted(Comparator.comparing(Attempt::arrivedAt).thenComparing(Attempt::submissionId))
            .toList();
    rationResults(attempts);
    boolean visibleOnly = !seesAll && terms.visibleMax().compareTo(terms.maximum()) != 0;
    // Giving days back would reveal scores that the reader may not see.
    boolean provisional = visibleOnly || (!seesAll && !overQuota.isEmpty());
    int held = lateDaysHeld(byArrival);
    int spent = provisional ? held : lateDaysNeeded(byArrival, held);
    List<Standing> history = new ArrayList<>(standings(byArrival, spent));
    Standing counted = choose(history);
    Collections.reverse(history);
    // Staff mark the submission that truly counts, and which one that is depends on hidden scores.
    boolean seesMarks =
        visibility == Visibility.STAFF || (terms.marking().released() && !provisional);
    Parts parts = parts(counted, history, seesMarks, visibleOnly);

    // An override is on the full scale, so it would reveal hidden scores or marks.
    Terms.Overriding override = visibleOnly || parts.withholdsMarks() ? null : terms.override();
    Integer quota = policy.resultsPerDay();
    return new Grade(
        override == null ? parts.sum() : override.score(),
        parts.testsMaximum().add(seesMarks ? terms.marking().points() : BigDecimal.ZERO),
        visibleOnly,
        override != null,
        counted,
        override == null
            ? explain(counted, history, visibleOnly)
            : "Staff set this score: " + override.reason(),
        List.copyOf(history),
        terms.deadline(),
        spent,
        provisional,
        terms.lateDays() - spent,
        quota == null || policy.disclosure().isReleased()
            ? null
            : Math.max(0, quota - resultsUsed.getOrDefault(day(now), 0)),
        parts);
  }

  /** Marks do not affect which submission counts, so marking one cannot make another count. */
  private Parts parts(
      @Nullable Standing counted, List<Standing> history, boolean seesMarks, boolean visibleOnly) {
    Standing marked = seesMarks && counted != null ? marked(counted, history) : null;
    Parts.Marking marking;
    if (!terms.marking().used()) {
      marking = Parts.Marking.NO_RUBRIC;
    } else if (marked == null) {
      marking = seesMarks ? Parts.Marking.UNMARKED : Parts.Marking.WITHHELD;
    } else {
      marking = marked.equals(counted) ? Parts.Marking.MARKED : Parts.Marking.OUTDATED;
    }
    return new Parts(
        worth(counted),
        seesAll ? terms.maximum() : terms.visibleMax(),
        marking,
        marked == null ? null : marked.submissionId(),
        marked == null ? null : marked.afterPenalty(markOf(marked).points()),
        visibleOnly ? List.of() : terms.adjustments());
  }

  /** The counted submission if it is marked, or else the one that was marked last. */
  private @Nullable Standing marked(Standing counted, List<Standing> history) {
    return history.stream()
        .filter(
            standing -> !standing.closed() && terms.marks().containsKey(standing.submissionId()))
        .max(
            Comparator.comparing((Standing s) -> s.equals(counted))
                .thenComparing(s -> markOf(s).savedAt()))
        .orElse(null);
  }

  private HandMarks.Mark markOf(Standing marked) {
    return requireNonNull(terms.marks().get(marked.submissionId()));
  }

  /**
   * Our own failures and failed builds cost nothing. The order is that of storing, not of arrival:
   * a commit that is fetched late must not push out a result that was already shown.
   */
  private void rationResults(List<Attempt> attempts) {
    Integer quota = policy.resultsPerDay();
    if (quota == null) {
      return;
    }
    for (Attempt attempt :
        attempts.stream().sorted(Comparator.comparing(Attempt::submissionId)).toList()) {
      boolean costs = attempt.status().isPending() || attempt.status() == Status.GRADED;
      if (costs && resultsUsed.merge(day(attempt.arrivedAt()), 1, Integer::sum) > quota) {
        overQuota.add(attempt.submissionId());
      }
    }
  }

  /**
   * The most late days that the assignment can use. A student's own late submission reserves them.
   * A submission from a teammate or the team's repository reserves them only if it raises the
   * visible score, or is over the quota, so that its score may not be shown. Hidden scores are not
   * used.
   */
  private int lateDaysHeld(List<Attempt> byArrival) {
    int days = 0;
    BigDecimal best = BigDecimal.valueOf(-1);
    for (Attempt attempt : byArrival) {
      BigDecimal visible = attempt.visibleScore();
      int daysLate = terms.deadline().daysLate(attempt.arrivedAt());
      boolean worthless =
          terms.deadline().isClosedAt(attempt.arrivedAt())
              || penaltyPercent(daysLate, terms.lateDays()) == 100;
      // What does not build can still earn marks by hand.
      boolean canEarn = attempt.status() == Status.GRADED || terms.marking().used();
      if (!canEarn || visible == null || worthless) {
        continue;
      }
      boolean unseen = overQuota.contains(attempt.submissionId());
      boolean raises = !unseen && visible.compareTo(best) > 0;
      if (raises) {
        best = visible;
      }
      if (raises || unseen || attempt.senderId() == terms.studentId()) {
        days = daysLate;
      }
    }
    return policy.penaltyPercent() == 0 ? 0 : Math.min(days, terms.lateDays());
  }

  /** The fewest late days that give the same grade as all the reserved days. */
  private int lateDaysNeeded(List<Attempt> byArrival, int held) {
    if (held == 0) {
      return 0;
    }
    Standing counted = requireNonNull(choose(standings(byArrival, held)));
    BigDecimal best = requireNonNull(counted.worth());
    // The penalty also takes from marks, even where the tests give nothing to take from.
    int days = terms.marking().used() ? Math.min(held, counted.daysLate()) : 0;
    while (best.compareTo(requireNonNull(worth(choose(standings(byArrival, days))))) > 0) {
      days++;
    }
    return days;
  }

  private static @Nullable BigDecimal worth(@Nullable Standing counted) {
    return counted == null ? null : counted.worth();
  }

  private List<Standing> standings(List<Attempt> byArrival, int lateDaysSpent) {
    return byArrival.stream().map(attempt -> standing(attempt, lateDaysSpent)).toList();
  }

  private int penaltyPercent(int daysLate, int lateDaysSpent) {
    return Math.min(100, Math.max(0, daysLate - lateDaysSpent) * policy.penaltyPercent());
  }

  private Standing standing(Attempt attempt, int lateDaysSpent) {
    int daysLate = terms.deadline().daysLate(attempt.arrivedAt());
    boolean withheld = !seesAll && overQuota.contains(attempt.submissionId());
    BigDecimal score = seesAll ? attempt.score() : attempt.visibleScore();
    return new Standing(
        attempt.submissionId(),
        attempt.runId(),
        attempt.versionId(),
        attempt.arrivedAt(),
        attempt.status(),
        daysLate,
        terms.deadline().isClosedAt(attempt.arrivedAt()),
        withheld,
        attempt.flagged() && visibility == Visibility.STAFF,
        penaltyPercent(daysLate, lateDaysSpent),
        withheld ? null : score);
  }

  /**
   * Under the rule "last", the last submission on time competes with the last of each late day, so
   * a late submission never destroys an earlier grade. A tie goes to the less late, then to the
   * newer.
   */
  private @Nullable Standing choose(List<Standing> byArrival) {
    Collection<Standing> candidates = byArrival.stream().filter(s -> s.worth() != null).toList();
    if (policy.counts() == Policy.Counts.LAST) {
      candidates =
          candidates.stream()
              .collect(toMap(Standing::daysLate, s -> s, (old, newer) -> newer))
              .values();
    }
    return candidates.stream()
        .max(
            Comparator.comparing((Standing s) -> requireNonNull(s.worth()))
                .thenComparing(s -> -s.daysLate())
                .thenComparing(Standing::arrivedAt)
                .thenComparing(Standing::submissionId))
        .orElse(null);
  }

  private String explain(@Nullable Standing counted, List<Standing> history, boolean visibleOnly) {
    String caveat =
        history.stream().anyMatch(Standing::withheld)
            ? " Submissions over the daily quota are left out here, but count in the final grade."
            : "";
    if (counted == null) {
      return (history.isEmpty() ? "Nothing has been handed in." : "No submission counts yet.")
          + caveat;
    }
    boolean outlivesLater =
        history.stream().anyMatch(s -> s.worth() != null && s.daysLate() > counted.daysLate());
    String reason;
    if (policy.counts() == Policy.Counts.BEST) {
      reason = "has the best score" + (visibleOnly ? " on the visible tests" : "");
    } else if (outlivesLater) {
      reason =
          "was the last submission "
              + (counted.daysLate() == 0 ? "before the deadline" : "on its day of lateness")
              + ", and no later submission is worth more";
    } else {
      reason = "is the last submission";
    }
    String lateness = "";
    if (counted.daysLate() > 0) {
      lateness =
          " It was "
              + Formats.count(counted.daysLate(), "day")
              + (counted.penaltyPercent() == 0
                  ? " late, with no penalty."
                  : " late, which costs " + counted.penaltyPercent() + "% of its score.");
    }
    return "Submission "
        + counted.submissionId()
        + " counts, because it "
        + reason
        + "."
        + lateness
        + caveat;
  }

  private LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, terms.deadline().zone());
  }
}
