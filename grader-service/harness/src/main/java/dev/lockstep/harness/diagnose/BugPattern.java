package dev.lockstep.harness.diagnose;

import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.grade.Symptoms;
import dev.lockstep.harness.report.Verdict;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * How a bug shows in one subject: inputs with all these features fail with this symptom.
 *
 * @param telling the rarest of those features
 */
record BugPattern(Subject subject, String symptom, Set<Feature> features, List<Feature> telling) {
  /** A rung has shown that one feature alone is enough. */
  static BugPattern ofRung(Failure failure, Feature feature) {
    return new BugPattern(failure.subject(), failure.symptom(), Set.of(feature), List.of(feature));
  }

  /** A shrunk input needs all that is left in it. */
  static BugPattern ofShrunk(Failure failure) {
    return new BugPattern(
        failure.subject(), failure.symptom(), Set.copyOf(failure.features()), failure.telling());
  }

  boolean explains(Subject other, String otherSymptom, Collection<Feature> used) {
    if (Symptoms.pinpoints(symptom)) {
      return symptom.equals(otherSymptom)
          && (subject.equals(other) || symptom.startsWith(Verdict.CRASHED.label()));
    }
    return subject.equals(other)
        && Symptoms.areAlike(symptom, otherSymptom)
        && (used.containsAll(features) || !subject.anyPassed);
  }

  boolean explains(Failure failure) {
    return explains(failure.subject(), failure.symptom(), failure.features());
  }

  /**
   * A feature that is broken often fails in more than one way. Global arrays may give wrong code,
   * and crash the compiler if they have an initialiser. Or one mistake is in two methods.
   */
  private boolean isSpecialCaseOfBrokenFeature(BugPattern other) {
    if (!subject.equals(other.subject)
        || features.size() != 1
        || other.features.size() == 1
        || !other.features.containsAll(features)
        || subject.language.isBasic(telling.get(0))) {
      return false;
    }
    return Symptoms.pinpoints(other.symptom)
        ? Symptoms.areOneException(symptom, other.symptom)
        : isAboutTheSame(other);
  }

  /** Such as "array" and "array-parameter". */
  boolean isAboutTheSame(BugPattern other) {
    return !telling.isEmpty()
        && !other.telling.isEmpty()
        && !Collections.disjoint(wordsOf(telling.get(0)), wordsOf(other.telling.get(0)));
  }

  private static List<String> wordsOf(Feature feature) {
    return List.of(feature.id().split("[.-]", -1));
  }

  /**
   * One bug shrinks to different inputs from different starts. They share what is rarest in them.
   */
  boolean resembles(BugPattern other) {
    if (isSpecialCaseOfBrokenFeature(other)) {
      return true;
    }
    return subject.equals(other.subject)
        && Symptoms.areAlike(symptom, other.symptom)
        && !telling.isEmpty()
        && !other.telling.isEmpty()
        && (other.features.containsAll(telling)
            || features.containsAll(other.telling)
            || telling.get(0).equals(other.telling.get(0)));
  }
}
