package dev.lockstep.server.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.server.assignment.Disclosure;
import dev.lockstep.server.assignment.Policy;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlineTest {
  private static Deadline dueAt(String local, String zone, int graceMinutes) {
    Instant due = LocalDateTime.parse(local).atZone(ZoneId.of(zone)).toInstant();
    return new Deadline(due, null, graceMinutes, ZoneId.of(zone), false);
  }

  @ParameterizedTest
  @CsvSource({
    // The due minute is on time to its end, and grace follows it.
    "2024-06-01T23:59, 0, 2024-06-01T23:59:59.999-04:00, 0",
    "2024-06-01T23:59, 0, 2024-06-02T00:00:00-04:00, 1",
    "2024-06-01T23:59, 5, 2024-06-02T00:04:59-04:00, 0",
    "2024-06-01T23:59, 5, 2024-06-03T00:04:59-04:00, 1",
    "2024-06-01T23:59, 5, 2024-06-03T00:05:00-04:00, 2",
    // The clocks go back, so the first late day has 25 hours.
    "2024-11-02T23:59, 0, 2024-11-03T23:30:00-05:00, 1",
    "2024-11-02T23:59, 0, 2024-11-04T00:00:00-05:00, 2",
    // The clocks go forward, so it has 23.
    "2024-03-09T23:59, 0, 2024-03-10T23:59:30-04:00, 1",
    "2024-03-09T23:59, 0, 2024-03-11T00:30:00-04:00, 2",
    // A cut-off in the hour that comes twice is the later one.
    "2024-11-02T01:30, 0, 2024-11-03T01:15:00-05:00, 1"
  })
  void lateDaysFollowTheClocksOfTheCourse(String due, int grace, OffsetDateTime arrival, int days) {
    assertThat(dueAt(due, "America/New_York", grace).daysLate(arrival.toInstant())).isEqualTo(days);
  }

  @Test
  void withAMidnightDeadlineLatenessIsTheDifferenceOfDates() {
    Random random = new Random(7);
    List<String> zones =
        List.of("America/Los_Angeles", "Europe/Berlin", "Australia/Lord_Howe", "Asia/Kolkata");
    for (int i = 0; i < 5_000; i++) {
      String zone = zones.get(random.nextInt(zones.size()));
      LocalDate day = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(366));
      Deadline deadline = dueAt(day + "T23:59", zone, 0);
      Instant arrival = deadline.dueAt().plusSeconds(random.nextInt(300 * 86_400));

      assertThat(deadline.daysLate(arrival))
          .isEqualTo(ChronoUnit.DAYS.between(day, LocalDate.ofInstant(arrival, ZoneId.of(zone))));
    }
  }

  @Test
  void anExtensionMovesTheClosingTimeAndNeverTakesTimeAway() {
    ZoneId zone = ZoneId.of("America/New_York");
    Instant due = Instant.parse("2024-10-21T03:59:00Z");
    Policy policy =
        new Policy(
            null,
            due,
            due.plus(Duration.ofDays(2)),
            0,
            0,
            Policy.Counts.BEST,
            null,
            Disclosure.NOTHING);

    assertThat(Deadline.of(policy, zone, Instant.parse("2024-11-03T03:59:00Z")).closesAt())
        .isEqualTo("2024-11-05T04:59:00Z");
    assertThat(Deadline.of(policy, zone, due.minusSeconds(60)).dueAt()).isEqualTo(due);
  }
}
