package dev.lockstep.harness.diagnose;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.grade.Symptoms;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.CodeTrace;
import dev.lockstep.harness.report.FoundBug;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.report.Witness;
import dev.lockstep.harness.shrink.Cause;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One bug, while the diagnosis is still learning about it. */
final class Suspect {
  final List<BugPattern> patterns = new ArrayList<>();

  /** The cases that were shrunk to this bug. */
  final Set<Subject.Case> proven = new HashSet<>();

  Shrinking.Shrunk smallest;
  @Nullable CodeTrace trace;
  boolean seenBefore;

  /** Whether its smallest input passes once unused variables are added. */
  boolean dependsOnLayout;

  Suspect(BugPattern pattern, Shrinking.Shrunk smallest) {
    this.smallest = smallest;
    patterns.add(pattern);
  }

  boolean explains(Failure failure) {
    return failure.repeats(smallest.failure())
        || patterns.stream().anyMatch(pattern -> pattern.explains(failure));
  }

  /** Whether a new failure, with its pattern, looks like this bug again. */
  boolean resembles(Failure failure, BugPattern pattern) {
    return patterns.stream().anyMatch(each -> each.resembles(pattern))
        || (failure.isRefusedLike(smallest.failure()) && patterns.get(0).isAboutTheSame(pattern));
  }

  boolean explains(Subject.Case failed) {
    return patterns.stream()
        .anyMatch(
            pattern -> pattern.explains(failed.subject(), failed.symptom(), failed.features()));
  }

  FoundBug report(List<Subject.Case> cases) {
    Failure failure = smallest.failure();
    BugPattern pattern = patterns.get(0);
    Question question = failure.question();
    Judgement judgement = failure.attempt().judgement();
    String cause = Cause.of(failure.like().group.phase(), question, judgement);
    boolean isPlace = Symptoms.pinpoints(pattern.symptom()) && judgement.verdict() == Verdict.WRONG;
    String what = pattern.symptom().replaceFirst(".*: " + Judgement.PINPOINTED, "");
    return new FoundBug(
        isPlace || !pattern.telling().isEmpty()
            ? question.extension()
                + " "
                + pattern.subject().phase()
                + " "
                + (isPlace ? what : idsOf(pattern.telling()))
            : cause,
        isPlace ? "Tokens with " + what : titleOf(pattern),
        failure.subject().phase(),
        judgement.verdict(),
        new CaseResult.Shrunk(judgement.message(), failure.attempt().evidence(), cause),
        new Witness(
            failure.like().group.name(),
            failure.like().test.name(),
            question.file(),
            question.stdin()),
        trace,
        smallest.finished(),
        cases.stream().map(Subject.Case::name).toList(),
        pointsOf(cases),
        seenBefore);
  }

  private static String titleOf(BugPattern pattern) {
    Subject subject = pattern.subject();
    return subject.anyPassed
        ? subject.language.title(pattern.telling())
        : "Nothing works yet in the phase " + subject.phase();
  }

  private static String idsOf(List<Feature> features) {
    return features.stream().map(Feature::id).collect(joining(" "));
  }

  private static BigDecimal pointsOf(List<Subject.Case> cases) {
    BigDecimal points = BigDecimal.ZERO;
    for (List<Subject.Case> ofGroup :
        cases.stream().collect(groupingBy(each -> each.group.name())).values()) {
      Group group = ofGroup.get(0).group;
      BigDecimal share =
          BigDecimal.valueOf(ofGroup.size())
              .divide(BigDecimal.valueOf(group.tests().size()), MathContext.DECIMAL64);
      points = points.add(group.allOrNothing() ? group.points() : group.points().multiply(share));
    }
    return points.setScale(2, RoundingMode.HALF_UP);
  }
}
