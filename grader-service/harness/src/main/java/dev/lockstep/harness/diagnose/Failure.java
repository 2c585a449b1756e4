package dev.lockstep.harness.diagnose;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.grade.Examiner;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.syntax.Brackets;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An input on which the submission fails.
 *
 * @param like the visible case whose group, kind of file and companions it has
 * @param features the commonest first
 */
record Failure(Subject.Case like, Examiner.Attempt attempt, List<Feature> features) {
  static Failure of(Subject.Case like, Examiner.Attempt attempt) {
    return new Failure(like, attempt, like.subject().language.featuresOf(attempt.key().question()));
  }

  Subject subject() {
    return like.subject();
  }

  Question question() {
    return attempt.key().question();
  }

  String symptom() {
    return attempt.symptom();
  }

  /**
   * Without the features that came in only as another input was cut down to this one. Dropping
   * main's {@code return} is such a cut, and says nothing about the bug.
   */
  Failure cutFrom(Failure original) {
    List<Feature> kept = features.stream().filter(original.features::contains).toList();
    return kept.isEmpty() ? this : new Failure(like, attempt, kept);
  }

  /** The one or two rarest features, the rarest first, but never one with a special case of it. */
  List<Feature> telling() {
    List<Feature> telling = new ArrayList<>();
    for (int i = features.size() - 1; i >= 0 && telling.size() < 2; i--) {
      Feature feature = features.get(i);
      if (!subject().language.isBasic(feature)
          && features.stream().noneMatch(other -> other.refines(feature))) {
        telling.add(feature);
      }
    }
    return telling.isEmpty() && !features.isEmpty()
        ? List.of(features.get(features.size() - 1))
        : telling;
  }

  boolean repeats(Failure other) {
    return subject().equals(other.subject())
        && symptom().equals(other.symptom())
        && Arrays.equals(question().file(), other.question().file());
  }

  /** Whether the emitted code of both is refused in the same words, except for their numbers. */
  boolean isRefusedLike(Failure other) {
    return attempt.judgement().verdict() == Verdict.MALFORMED
        && subject().equals(other.subject())
        && complaint().equals(other.complaint());
  }

  private String complaint() {
    return attempt.judgement().message().replaceAll("\\d+", "");
  }

  int size() {
    return Brackets.tokens(Printable.decode(question().file())).size();
  }
}
