package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Policy;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * One student's dates for one assignment, and the one place that decides lateness. A time includes
 * its whole minute, so 23:59 lasts until midnight. Late days are calendar days in the course's
 * zone, each ending at the due time on the clock, however long a clock change makes it.
 *
 * @param extended whether the dates come from an extension
 */
public record Deadline(
    @Nullable Instant dueAt,
    @Nullable Instant closesAt,
    int graceMinutes,
    ZoneId zone,
    boolean extended) {

  /**
   * The dates under a policy. An extension moves the closing time as far as the due time, and never
   * leaves a student with less time than the class.
   */
  public static Deadline of(Policy policy, ZoneId zone, @Nullable Instant extendedTo) {
    Instant due = policy.dueAt();
    Instant closes = policy.closesAt();
    if (due == null || extendedTo == null || !extendedTo.isAfter(due)) {
      return new Deadline(due, closes, policy.graceMinutes(), zone, false);
    }
    if (closes != null) {
      Duration onTheClock =
          Duration.between(
              LocalDateTime.ofInstant(due, zone), LocalDateTime.ofInstant(closes, zone));
      Instant moved = onClock(LocalDateTime.ofInstant(extendedTo, zone).plus(onTheClock), zone);
      closes = moved.isAfter(extendedTo) ? moved : extendedTo;
    }
    return new Deadline(extendedTo, closes, policy.graceMinutes(), zone, true);
  }

  /** How many calendar days late an arrival is; 0 if it is on time. */
  public int daysLate(Instant arrival) {
    if (dueAt == null || arrival.isBefore(cutOff(dueAt))) {
      return 0;
    }
    LocalDateTime due = LocalDateTime.ofInstant(dueAt, zone);
    int days = (int) Math.max(1, Duration.between(dueAt, arrival).toDays() - 1);
    while (!arrival.isBefore(cutOff(onClock(due.plusDays(days), zone)))) {
      days++;
    }
    return days;
  }

  /** Whether an arrival is too late to count. */
  public boolean isClosedAt(Instant arrival) {
    return closesAt != null && !arrival.isBefore(cutOff(closesAt));
  }

  /** The last second that is on time, grace included. */
  public @Nullable Instant onTimeUntil() {
    return dueAt == null ? null : cutOff(dueAt).minusSeconds(1);
  }

  /** The last second that counts at all, grace included. */
  public @Nullable Instant countsUntil() {
    return closesAt == null ? null : cutOff(closesAt).minusSeconds(1);
  }

  private Instant cutOff(Instant time) {
    return time.plus(Duration.ofMinutes(1L + graceMinutes));
  }

  static Instant onClock(LocalDateTime time, ZoneId zone) {
    return time.atZone(zone).withLaterOffsetAtOverlap().toInstant();
  }
}
