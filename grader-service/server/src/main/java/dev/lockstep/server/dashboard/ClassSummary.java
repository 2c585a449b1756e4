package dev.lockstep.server.dashboard;

import dev.lockstep.server.course.Member;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class's grades in figures and lists.
 *
 * @param scores of the students who have a score, in ascending order
 * @param bins how many scores lie in each tenth of the maximum; full marks are in the last
 */
record ClassSummary(
    int students,
    List<BigDecimal> scores,
    List<Integer> bins,
    List<Member> notStarted,
    List<Member> stuck,
    List<Member> flagged) {

  private static final int BINS = 10;
  private static final int TRIES_TO_BE_STUCK = 3;

  static ClassSummary of(List<Gradebook.Line> lines, BigDecimal maximum) {
    List<BigDecimal> scores =
        lines.stream().flatMap(line -> Stream.ofNullable(line.grade().score())).sorted().toList();
    List<Integer> bins = new ArrayList<>(Collections.nCopies(BINS, 0));
    for (BigDecimal score : scores) {
      int bin =
          maximum.signum() == 0
              ? 0
              : Math.min(
                  BINS - 1,
                  score
                      .multiply(BigDecimal.valueOf(BINS))
                      .divideToIntegralValue(maximum)
                      .intValue());
      bins.set(bin, bins.get(bin) + 1);
    }
    return new ClassSummary(
        lines.size(),
        scores,
        bins,
        those(lines, grade -> grade.history().isEmpty()),
        those(lines, ClassSummary::isStuck),
        those(lines, Grade::isFlagged));
  }

  public @Nullable BigDecimal median() {
    int count = scores.size();
    return count == 0 ? null : mean(List.of(scores.get((count - 1) / 2), scores.get(count / 2)));
  }

  public @Nullable BigDecimal mean() {
    return scores.isEmpty() ? null : mean(scores);
  }

  private static BigDecimal mean(List<BigDecimal> numbers) {
    return numbers.stream()
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(numbers.size()), 2, RoundingMode.HALF_UP);
  }

  public int tallestBin() {
    return Math.max(1, Collections.max(bins));
  }

  /** Below full marks, and the last three results did not raise the best. */
  private static boolean isStuck(Grade grade) {
    List<BigDecimal> newestFirst =
        grade.history().stream().flatMap(standing -> Stream.ofNullable(standing.score())).toList();
    if (newestFirst.size() < TRIES_TO_BE_STUCK) {
      return false;
    }
    BigDecimal best = Collections.max(newestFirst);
    BigDecimal bestBefore =
        newestFirst.stream().skip(TRIES_TO_BE_STUCK).reduce(BigDecimal.ZERO, BigDecimal::max);
    return best.compareTo(grade.parts().testsMaximum()) < 0 && best.compareTo(bestBefore) <= 0;
  }

  private static List<Member> those(List<Gradebook.Line> lines, Predicate<Grade> test) {
    return lines.stream()
        .filter(line -> test.test(line.grade()))
        .map(Gradebook.Line::student)
        .toList();
  }
}
