package dev.lockstep.server.dashboard;

import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * How many students had started, and how many had full marks, as time went by. The two lines are
 * SVG paths in a box of {@value #WIDTH} by {@value #HEIGHT}, whose top is the whole class.
 */
record ProgressChart(
    Instant from, Instant to, String started, String finished, int startedNow, int finishedNow) {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 140;

  /** Empty until someone has handed in. */
  static Optional<ProgressChart> of(List<Gradebook.Line> lines) {
    List<Instant> started = firstTimes(lines, (grade, standing) -> true);
    List<Instant> finished =
        firstTimes(
            lines,
            (grade, s) ->
                s.score() != null && s.score().compareTo(grade.parts().testsMaximum()) >= 0);
    if (started.isEmpty()) {
      return Optional.empty();
    }
    Instant from = started.get(0);
    Instant to =
        lines.stream()
            .flatMap(line -> line.grade().history().stream().limit(1))
            .map(Standing::arrivedAt)
            .max(Comparator.naturalOrder())
            .orElse(from);
    return Optional.of(
        new ProgressChart(
            from,
            to,
            steps(started, from, to, lines.size()),
            steps(finished, from, to, lines.size()),
            started.size(),
            finished.size()));
  }

  private static List<Instant> firstTimes(
      List<Gradebook.Line> lines, BiPredicate<Grade, Standing> test) {
    return lines.stream()
        .flatMap(
            line ->
                line.grade().history().stream()
                    .filter(standing -> test.test(line.grade(), standing))
                    .map(Standing::arrivedAt)
                    .min(Comparator.naturalOrder())
                    .stream())
        .sorted()
        .toList();
  }

  private static String steps(List<Instant> times, Instant from, Instant to, int students) {
    long span = Math.max(1, Duration.between(from, to).toMillis());
    StringBuilder path = new StringBuilder("M0 " + HEIGHT);
    for (int i = 0; i < times.size(); i++) {
      path.append('H').append(WIDTH * Duration.between(from, times.get(i)).toMillis() / span);
      path.append('V').append(HEIGHT - HEIGHT * (i + 1) / students);
    }
    return path.append('H').append(WIDTH).toString();
  }
}
