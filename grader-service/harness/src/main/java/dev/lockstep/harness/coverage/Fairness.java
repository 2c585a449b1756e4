package dev.lockstep.harness.coverage;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rule that every feature that a hidden test uses has a small visible test, of the same phase,
 * that uses little else. A student who passes the visible tests has then met every feature.
 */
public final class Fairness {

  /**
   * How many features a test may use besides the one that it shows, what that needs, and the
   * basics.
   */
  static final int MOST_OTHER_FEATURES = 3;

  private static final int MOST_NOTES = 10;

  /** A feature that breaks the rule, with the first hidden test that uses it. */
  public record Gap(Feature feature, Sample hidden) {}

  private Fairness() {}

  public static List<Gap> gaps(List<Sample> samples) {
    List<Gap> gaps = new ArrayList<>();
    for (List<Sample> subject : Sample.bySubject(samples)) {
      Map<Feature, Sample> firstUse = new LinkedHashMap<>();
      for (Sample sample : subject.stream().filter(Sample::hidden).toList()) {
        sample.features().forEach(feature -> firstUse.putIfAbsent(feature, sample));
      }
      for (Sample sample : subject) {
        if (!firstUse.isEmpty() && !sample.hidden()) {
          firstUse.keySet().removeAll(shownBy(sample));
        }
      }
      firstUse.forEach((feature, hidden) -> gaps.add(new Gap(feature, hidden)));
    }
    return gaps;
  }

  /** A sentence for each of the first hidden tests that break the rule, and one on what to do. */
  public static List<String> notes(List<Sample> samples) {
    List<Gap> gaps = gaps(samples);
    if (gaps.isEmpty()) {
      return List.of();
    }
    Map<String, List<String>> byTest = new LinkedHashMap<>();
    for (Gap gap : gaps) {
      byTest
          .computeIfAbsent(gap.hidden().name(), name -> new ArrayList<>())
          .add("\"%s\" (%s)".formatted(gap.feature().title(), gap.feature().id()));
    }
    List<String> notes = new ArrayList<>();
    byTest.entrySet().stream()
        .limit(MOST_NOTES)
        .map(
            test ->
                test.getKey()
                    + ": it is hidden, and no small visible test shows "
                    + String.join(", ", test.getValue())
                    + ".")
        .forEach(notes::add);
    if (byTest.size() > MOST_NOTES) {
      notes.add(
          (byTest.size() - MOST_NOTES)
              + " more hidden tests use features that no small visible test shows.");
    }
    Question first = gaps.get(0).hidden().question();
    List<String> dialect = first.marking().dialect();
    notes.add(
        "to get a small test for a feature, run a command like: lockstep generate %s --phase %s%s --feature %s"
            .formatted(
                first.extension(),
                first.phase(),
                dialect.isEmpty() ? "" : " --dialect " + String.join(",", dialect),
                gaps.get(0).feature().id()));
    return notes;
  }

  /** The features for which this is a small test that uses little else. */
  private static Set<Feature> shownBy(Sample sample) {
    Question question = sample.question();
    Vocabulary vocabulary = sample.vocabulary().orElseThrow();
    if (FrontEnds.of(question).orElseThrow().tokens(question.source()).tokens().size()
        > vocabulary.smallSize()) {
      return Set.of();
    }
    Set<Feature> used = sample.features();
    // A compiler that rejects a wrong program may never have looked at the rest of it.
    boolean rejected = used.stream().anyMatch(Feature::isError);
    return used.stream()
        .filter(feature -> feature.isError() == rejected)
        .filter(feature -> others(feature, used, vocabulary) <= MOST_OTHER_FEATURES)
        .collect(toSet());
  }

  /** A feature and its special cases count as one. */
  private static long others(Feature shown, Set<Feature> used, Vocabulary vocabulary) {
    Set<Feature> needed =
        vocabulary.rungsOf(shown).stream().flatMap(rung -> rung.needs().stream()).collect(toSet());
    return used.stream()
        .filter(other -> !needed.contains(other) && !vocabulary.isBasic(other))
        .map(Feature::family)
        .filter(family -> !family.equals(shown.family()))
        .distinct()
        .count();
  }
}
