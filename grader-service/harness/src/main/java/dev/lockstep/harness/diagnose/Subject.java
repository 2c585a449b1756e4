package dev.lockstep.harness.diagnose;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.language.Language;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.FeatureResult;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.run.Runner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The visible tests that are called and judged alike, with the result of each. */
final class Subject {
  /** One visible case. */
  final class Case {
    final Group group;
    final Group.Test test;
    final CaseResult result;
    private @Nullable Set<Feature> features;

    Case(Group group, Group.Test test, CaseResult result) {
      this.group = group;
      this.test = test;
      this.result = result;
    }

    String name() {
      return group.name() + "/" + test.name();
    }

    String symptom() {
      return result.evidence() == null ? "" : result.evidence().symptom();
    }

    Set<Feature> features() {
      if (features == null) {
        features = new HashSet<>(language.featuresOf(test.question()));
      }
      return features;
    }

    Subject subject() {
      return Subject.this;
    }
  }

  final Language language;
  final List<Case> cases = new ArrayList<>();

  /** By feature, what its rungs showed. */
  final Map<Feature, FeatureResult> ladder = new HashMap<>();

  /** By feature, whether a rung failed when shrinking asked about it. */
  final Map<Feature, Boolean> triedOutOfTurn = new HashMap<>();

  /** Whether any input at all has passed. Until one has, all failures may have one cause. */
  boolean anyPassed;

  /** Among the inputs of the hunt. */
  int failuresInARow;

  private Subject(Language language) {
    this.language = language;
  }

  /** Only tests whose reference can be asked about new inputs. */
  static List<Subject> of(Assignment assignment, List<GroupResult> results, Runner runner) {
    record Scored(Group group, Group.Test test, CaseResult result) {}
    Map<List<Object>, List<Scored>> alike = new LinkedHashMap<>();
    for (GroupResult scored : results) {
      Group group = assignment.group(scored.name()).orElseThrow();
      for (int i = 0; i < group.tests().size() && !group.hidden(); i++) {
        Group.Test test = group.tests().get(i);
        if (canAsk(assignment, group, test)) {
          Question question = test.question();
          List<Object> kind =
              List.of(
                  group.phase().name(),
                  group.pipeline().name(),
                  question.extension(),
                  question.marking(),
                  group.published().getOrDefault("compare", ""));
          alike
              .computeIfAbsent(kind, unused -> new ArrayList<>())
              .add(new Scored(group, test, scored.cases().get(i)));
        }
      }
    }
    List<Subject> subjects = new ArrayList<>();
    for (List<Scored> all : alike.values()) {
      var subject =
          new Subject(
              Language.of(
                  assignment, all.get(0).group(), all.stream().map(Scored::test).toList(), runner));
      all.forEach(
          each -> subject.cases.add(subject.new Case(each.group(), each.test(), each.result())));
      subject.anyPassed = all.stream().anyMatch(each -> each.result().passed());
      subjects.add(subject);
    }
    return subjects;
  }

  static boolean canAsk(Assignment assignment, Group group, Group.Test test) {
    boolean hasInput = test.path() != null || test.written() == null;
    return hasInput
        && !test.corrected()
        && (group.answers() == Group.Origin.BUILT_IN || assignment.reference() != null);
  }

  Case first() {
    return cases.get(0);
  }

  String phase() {
    return first().group.phase().name();
  }

  /** Those that ran and failed. */
  List<Case> failing() {
    return cases.stream().filter(each -> each.result.evidence() != null).toList();
  }

  Optional<Case> find(String group, String test) {
    return cases.stream()
        .filter(each -> each.group.name().equals(group) && each.test.name().equals(test))
        .findAny();
  }

  @SuppressWarnings("ReferenceEquality") // Tests are compared by identity throughout.
  Case caseOf(Group.Test test) {
    return cases.stream().filter(each -> each.test == test).findAny().orElseThrow();
  }
}
