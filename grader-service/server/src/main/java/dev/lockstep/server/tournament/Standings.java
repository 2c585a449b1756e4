package dev.lockstep.server.tournament;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Parts;
import dev.lockstep.server.gradebook.PointAdjustments;
import dev.lockstep.server.web.Refusal;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What each student has earned, and the step by which that reaches their grade. */
@Service
class Standings {
  /** An earlier award is known by its reason. */
  private static final String REASON = "Points from the tournament of tests";

  /** One student's total. */
  record Line(Member student, Rules.Earned earned) {}

  private final Tournaments tournaments;
  private final StudentTests tests;
  private final Compilers compilers;
  private final Matrix matrix;
  private final Members members;
  private final Gradebook gradebook;
  private final PointAdjustments adjustments;

  Standings(
      Tournaments tournaments,
      StudentTests tests,
      Compilers compilers,
      Matrix matrix,
      Members members,
      Gradebook gradebook,
      PointAdjustments adjustments) {
    this.tournaments = tournaments;
    this.tests = tests;
    this.compilers = compilers;
    this.matrix = matrix;
    this.members = members;
    this.gradebook = gradebook;
    this.adjustments = adjustments;
  }

  /** Every student, the most points first. */
  List<Line> of(Coursework work, Rules rules) {
    Map<Long, List<StudentTest>> byAuthor =
        tests.live(work).stream().collect(groupingBy(StudentTest::authorId));
    int catalogue = tournaments.catalogueSize(work, rules);
    return members.students(work.course()).stream()
        .map(
            student ->
                new Line(
                    student,
                    rules.earnedBy(byAuthor.getOrDefault(student.id(), List.of()), catalogue)))
        .sorted(Comparator.comparing((Line line) -> line.earned().points()).reversed())
        .toList();
  }

  /** How many pairs could not be run, and so earn nothing. */
  int pairsNotRun(Coursework work) {
    return matrix.pairsNotRun(compilers.of(work));
  }

  /**
   * Makes each student's points an adjustment of their grade, in place of any earlier award.
   *
   * @return how many grades changed; empty if pairs are still to be run, which is then begun
   */
  @Transactional
  OptionalInt award(Visit by, Coursework work) {
    tournaments.lock(work.id());
    Rules rules = tournaments.require(work);
    if (rules.isOpen()) {
      throw Refusal.conflict("Points can be awarded once the tournament has closed.");
    }
    if (matrix.rescore(work, compilers.of(work)) > 0 || tests.awaitChecks(work)) {
      tournaments.wake(work.id());
      return OptionalInt.empty();
    }
    Map<Long, BigDecimal> points =
        of(work, rules).stream()
            .collect(toMap(line -> line.student().id(), line -> line.earned().points()));
    int moved = 0;
    for (Gradebook.Line line : gradebook.ofClass(work, members.students(work.course()))) {
      BigDecimal due = points.getOrDefault(line.student().id(), BigDecimal.ZERO);
      List<Parts.Adjustment> earlier =
          line.grade().parts().adjustments().stream()
              .filter(each -> each.reason().equals(REASON))
              .toList();
      if (earlier.stream()
              .map(Parts.Adjustment::points)
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .compareTo(due)
          != 0) {
        earlier.forEach(each -> adjustments.withdraw(by, work, line.student(), each.id()));
        if (due.signum() > 0) {
          adjustments.add(by, work, line.student(), due.toPlainString(), REASON);
        }
        moved++;
      }
    }
    return OptionalInt.of(moved);
  }
}
