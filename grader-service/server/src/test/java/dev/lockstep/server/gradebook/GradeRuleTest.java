package dev.lockstep.server.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.server.assignment.Disclosure;
import dev.lockstep.server.assignment.HandMarking;
import dev.lockstep.server.assignment.Policy;
import dev.lockstep.server.queue.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GradeRuleTest {
  private static final long ME = 1;
  private static final long TEAMMATE = 2;
  private static final Instant DUE = Instant.parse("2024-03-01T23:59:00Z");

  private final List<Attempt> attempts = new ArrayList<>();
  private Policy.Counts counts = Policy.Counts.BEST;
  private Integer quota;
  private int lateDays;
  private Disclosure disclosure = Disclosure.NOTHING;
  private HandMarking marking = new HandMarking(false, BigDecimal.ZERO, false, false);
  private final Map<Long, HandMarks.Mark> marks = new HashMap<>();
  private final List<Parts.Adjustment> adjustments = new ArrayList<>();

  /** Marks are of 20. */
  private void mark(long submission, int points) {
    marking = new HandMarking(true, BigDecimal.valueOf(20), marking.released(), false);
    marks.put(
        submission, new HandMarks.Mark(BigDecimal.valueOf(points), DUE.plusSeconds(marks.size())));
  }

  /** Scores are of 100, and visible scores of 50. */
  private void handIn(
      long sender, int hoursAfterDue, Status status, Integer score, Integer visible) {
    long id = attempts.size() + 1;
    attempts.add(
        new Attempt(
            id,
            sender,
            DUE.plus(Duration.ofHours(hoursAfterDue)),
            id,
            1,
            status,
            false,
            score == null ? null : BigDecimal.valueOf(score),
            visible == null ? null : BigDecimal.valueOf(visible)));
  }

  private Grade grade(Visibility visibility) {
    Policy policy =
        new Policy(null, DUE, DUE.plus(Duration.ofDays(20)), 0, 10, counts, quota, disclosure);
    Terms terms =
        new Terms(
            ME,
            policy,
            Deadline.of(policy, ZoneOffset.UTC, null),
            lateDays,
            BigDecimal.valueOf(100),
            BigDecimal.valueOf(50),
            null,
            marking,
            marks,
            adjustments);
    return GradeRule.apply(terms, attempts, visibility, DUE);
  }

  @Test
  void theBestThatAStudentSeesIsByVisibleTests() {
    handIn(ME, -5, Status.GRADED, 90, 40);
    handIn(ME, -4, Status.GRADED, 50, 50);

    assertThat(grade(Visibility.STAFF).counts(1)).isTrue();
    assertThat(grade(Visibility.STUDENT).counts(2)).isTrue();
    assertThat(grade(Visibility.STUDENT).maximum()).isEqualByComparingTo("50");
  }

  @Test
  void theLastCountsUnlessItIsLateAndWorthLess() {
    counts = Policy.Counts.LAST;
    handIn(ME, -5, Status.GRADED, 90, 40);
    handIn(ME, -4, Status.GRADED, 70, 40);
    handIn(ME, 4, Status.GRADED, 75, 40);
    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("70");

    handIn(ME, 30, Status.GRADED, 99, 49);
    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("79.2");
  }

  @Test
  void ourFailureIsNeverTheLastAndCostsNoQuota() {
    counts = Policy.Counts.LAST;
    quota = 2;
    handIn(ME, -5, Status.BUILD_FAILED, 0, 0);
    handIn(ME, -4, Status.GRADED, 70, 40);
    handIn(ME, -3, Status.GRADER_FAILED, null, null);

    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("70");
    assertThat(grade(Visibility.STAFF).isPending()).isTrue();
    assertThat(grade(Visibility.STUDENT).resultsLeftToday()).isOne();
  }

  @Test
  void aSubmissionStoredLateCannotPushOutAResultThatWasShown() {
    quota = 1;
    handIn(ME, -3, Status.GRADED, 70, 40);
    handIn(ME, -4, Status.GRADED, 80, 45);

    assertThat(grade(Visibility.STUDENT).standing(1).withheld()).isFalse();
    assertThat(grade(Visibility.STUDENT).standing(2).score()).isNull();
  }

  @Test
  void aTeammateSpendsMyLateDaysOnlyForAGain() {
    lateDays = 2;
    handIn(ME, -1, Status.GRADED, 70, 40);
    handIn(TEAMMATE, 10, Status.GRADED, 70, 40);
    assertThat(grade(Visibility.STAFF).lateDaysSpent()).isZero();

    handIn(TEAMMATE, 60, Status.GRADED, 100, 50);
    assertThat(grade(Visibility.STAFF).lateDaysSpent()).isEqualTo(2);
    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("90");
  }

  @Test
  void lateDaysThatGainNothingComeBackWithTheFinalGrade() {
    lateDays = 3;
    handIn(ME, -1, Status.GRADED, 70, 40);
    handIn(ME, 10, Status.GRADED, 75, 40);
    handIn(ME, 60, Status.GRADED, 75, 40);

    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("75");
    assertThat(grade(Visibility.STAFF).lateDaysSpent()).isOne();
    assertThat(grade(Visibility.STUDENT).lateDaysSpent()).isEqualTo(3);
    disclosure = Disclosure.SCORES;
    assertThat(grade(Visibility.STUDENT).lateDaysSpent()).isOne();
  }

  @Test
  void whatWouldBeWorthNothingSpendsNoLateDays() {
    lateDays = 3;
    handIn(ME, -1, Status.GRADED, 70, 40);
    handIn(ME, 12 * 24 + 5, Status.GRADED, 100, 50);

    assertThat(grade(Visibility.STAFF).lateDaysSpent()).isZero();
    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("70");
  }

  @Test
  void aTeammatesLateSubmissionOverTheQuotaIsCoveredByLateDays() {
    lateDays = 2;
    quota = 0;
    handIn(TEAMMATE, 10, Status.GRADED, 100, 50);

    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("100");
  }

  @Test
  void marksCarryThePenaltyOfTheSubmissionThatWasMarked() {
    handIn(ME, -1, Status.GRADED, 70, 40);
    mark(1, 20);
    handIn(ME, 10, Status.GRADED, 80, 40);
    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("92");
    assertThat(grade(Visibility.STAFF).awaitsMarking()).isTrue();

    mark(2, 20);
    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("90");
    assertThat(grade(Visibility.STAFF).maximum()).isEqualByComparingTo("120");
  }

  @Test
  void lateDaysCoverTheMarksOfWorkThatDoesNotBuild() {
    lateDays = 3;
    handIn(ME, 30, Status.BUILD_FAILED, 0, 0);
    mark(1, 15);

    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("15");
    assertThat(grade(Visibility.STAFF).lateDaysSpent()).isEqualTo(2);
  }

  @Test
  void anAdjustmentHasNoPenaltyAndCannotTakeAGradeBelowZero() {
    adjustments.add(new Parts.Adjustment(1, BigDecimal.valueOf(-30), "Copied"));
    assertThat(grade(Visibility.STAFF).score()).isZero();

    handIn(ME, 10, Status.GRADED, 100, 50);
    assertThat(grade(Visibility.STAFF).score()).isEqualByComparingTo("60");
  }

  @Test
  void untilBothAreReleasedNoMarkChangesWhatAStudentSees() {
    Random random = new Random(20);
    for (int round = 0; round < 1_000; round++) {
      attempts.clear();
      marks.clear();
      boolean marksReleased = random.nextBoolean();
      marking = new HandMarking(true, BigDecimal.valueOf(20), marksReleased, false);
      disclosure = marksReleased ? Disclosure.PASS_OR_FAIL : Disclosure.values()[random.nextInt(4)];
      counts = Policy.Counts.values()[random.nextInt(2)];
      lateDays = random.nextInt(4);
      handInSome(random, -100, 300);
      Grade seen = grade(Visibility.STUDENT);
      Grade unmarked = grade(Visibility.STAFF);

      mark(1 + random.nextInt(attempts.size()), random.nextInt(21));

      assertThat(grade(Visibility.STUDENT)).isEqualTo(seen);
      assertThat(grade(Visibility.STAFF).counted()).isEqualTo(unmarked.counted());
      assertThat(grade(Visibility.STAFF).score()).isGreaterThanOrEqualTo(unmarked.score());
    }
  }

  @Test
  void aPenaltyStopsAtZero() {
    handIn(ME, 15 * 24, Status.GRADED, 100, 50);

    assertThat(grade(Visibility.STAFF).score()).isZero();
  }

  @Test
  void noLateSubmissionLowersAnOnTimeGradeOrShowsAHiddenScore() {
    Random random = new Random(11);
    for (int round = 0; round < 2_000; round++) {
      attempts.clear();
      counts = Policy.Counts.values()[random.nextInt(2)];
      lateDays = random.nextInt(4);
      quota = random.nextBoolean() ? null : random.nextInt(3);
      handInSome(random, -100, 100);
      BigDecimal onTime = grade(Visibility.STAFF).score();
      handInSome(random, 1, 600);
      assertThat(grade(Visibility.STAFF).score()).isGreaterThanOrEqualTo(onTime);

      Grade seen = grade(Visibility.STUDENT);
      Grade truth = grade(Visibility.STAFF);
      assertThat(truth.lateDaysSpent()).isLessThanOrEqualTo(seen.lateDaysSpent());
      if (truth.score().compareTo(onTime) == 0) {
        assertThat(truth.lateDaysSpent()).isZero();
      }
      attempts.replaceAll(
          a ->
              new Attempt(
                  a.submissionId(),
                  a.senderId(),
                  a.arrivedAt(),
                  a.runId(),
                  1,
                  a.status(),
                  true,
                  BigDecimal.valueOf(random.nextInt(101)),
                  a.visibleScore()));
      assertThat(grade(Visibility.STUDENT)).isEqualTo(seen);
    }
  }

  private void handInSome(Random random, int fromHour, int hours) {
    for (int i = random.nextInt(5); i >= 0; i--) {
      int visible = random.nextInt(51);
      handIn(
          1 + random.nextInt(2),
          fromHour + random.nextInt(hours),
          Status.GRADED,
          visible + random.nextInt(51),
          visible);
    }
  }
}
