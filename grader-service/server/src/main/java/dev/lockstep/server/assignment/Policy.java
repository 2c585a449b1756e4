package dev.lockstep.server.assignment;

import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The dates and rules of an assignment. No grade is stored, so a change applies to all work at
 * once.
 *
 * @param opensAt null for a draft
 * @param closesAt after which a submission is still graded, but does not count
 * @param penaltyPercent the part of the score that is lost for each late day
 * @param resultsPerDay how many results a student is shown in a calendar day; null for all
 */
public record Policy(
    @Nullable Instant opensAt,
    @Nullable Instant dueAt,
    @Nullable Instant closesAt,
    int graceMinutes,
    int penaltyPercent,
    Counts counts,
    @Nullable Integer resultsPerDay,
    Disclosure disclosure) {

  /** Which submission gives the grade. */
  public enum Counts {
    BEST,
    LAST
  }

  /** Refuses dates that are out of order. */
  public Policy {
    inOrder(opensAt, dueAt, "The due time is before the opening time.");
    inOrder(dueAt, closesAt, "The closing time is before the due time.");
    if (closesAt != null && dueAt == null) {
      throw Refusal.invalid("A closing time needs a due time. They may be the same.");
    }
  }

  private static void inOrder(@Nullable Instant first, @Nullable Instant second, String complaint) {
    if (first != null && second != null && second.isBefore(first)) {
      throw Refusal.invalid(complaint);
    }
  }

  /** The same policy with another disclosure. */
  Policy disclosing(Disclosure other) {
    return new Policy(
        opensAt, dueAt, closesAt, graceMinutes, penaltyPercent, counts, resultsPerDay, other);
  }

  /** The same policy, open from a time and never closing. */
  public Policy openFrom(Instant other) {
    return new Policy(
        other, dueAt, null, graceMinutes, penaltyPercent, counts, resultsPerDay, disclosure);
  }

  /** The same policy, {@code days} later, at the same times of day, with nothing released. */
  public Policy forNewTerm(long days, ZoneId zone) {
    return new Policy(
        moved(opensAt, days, zone),
        moved(dueAt, days, zone),
        moved(closesAt, days, zone),
        graceMinutes,
        penaltyPercent,
        counts,
        resultsPerDay,
        disclosure.isReleased() ? Disclosure.NOTHING : disclosure);
  }

  private static @Nullable Instant moved(@Nullable Instant time, long days, ZoneId zone) {
    return time == null
        ? null
        : time.atZone(zone).plusDays(days).withLaterOffsetAtOverlap().toInstant();
  }

  /** The dates and rules in one line, for the audit log. */
  String describe(ZoneId zone) {
    Function<@Nullable Instant, String> time = at -> at == null ? "never" : Formats.time(at, zone);
    return "opens %s; due %s; closes %s; grace %d min; %d%% a day; %s counts; %s results a day"
        .formatted(
            time.apply(opensAt),
            time.apply(dueAt),
            time.apply(closesAt),
            graceMinutes,
            penaltyPercent,
            Formats.words(counts),
            Objects.toString(resultsPerDay, "all"));
  }
}
