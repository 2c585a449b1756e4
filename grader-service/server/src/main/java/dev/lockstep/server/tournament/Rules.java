package dev.lockstep.server.tournament;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;

/**
 * An instructor's choices for one tournament.
 *
 * @param groupName students' tests are run and judged like the tests of this group
 * @param bugPoints what one bug of one compiler is worth, to all who catch it together
 * @param cataloguePoints what catching all the catalogue's bugs is worth
 * @param sharesTests whether a student sees the classmates' tests that their compiler fails
 */
record Rules(
    String groupName,
    int testsEach,
    int checksPerDay,
    OffsetDateTime closesAt,
    BigDecimal bugPoints,
    BigDecimal cataloguePoints,
    BigDecimal mostPoints,
    boolean sharesTests) {

  /** Whether students can still send and withdraw tests. */
  public boolean isOpen() {
    return Instant.now().isBefore(closesAt.toInstant());
  }

  /**
   * The points for one student's tests, given how many of the catalogue's bugs a test could catch.
   */
  Earned earnedBy(List<StudentTest> tests, int catalogueSize) {
    List<StudentTest> scored = tests.stream().filter(StudentTest::isScored).toList();
    double bugs = scored.stream().mapToDouble(StudentTest::share).sum();
    long catalogued =
        scored.stream()
            .filter(test -> !test.isCopy())
            .flatMap(test -> test.catalogued().stream())
            .distinct()
            .count();
    double points =
        bugs * bugPoints.doubleValue()
            + cataloguePoints.doubleValue() * catalogued / Math.max(1, catalogueSize);
    return new Earned(scored.size(), rounded(bugs), catalogued, rounded(points).min(mostPoints));
  }

  static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP);
  }

  /** The total for one student's tests. */
  record Earned(int tests, BigDecimal bugs, long catalogued, BigDecimal points) {}
}
