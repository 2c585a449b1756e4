package dev.lockstep.harness.diagnose;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.grade.Examiner;
import dev.lockstep.harness.grade.Symptoms;
import dev.lockstep.harness.report.FoundBug;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The bugs found so far. It decides whether a failure is one more, or one of these again. */
final class Findings {
  private final List<Subject> subjects;
  private final Trials trials;

  private final List<Suspect> suspects = new ArrayList<>();

  Findings(List<Subject> subjects, Trials trials) {
    this.subjects = subjects;
    this.trials = trials;
  }

  List<Suspect> suspects() {
    return suspects;
  }

  Optional<Suspect> explaining(Failure failure) {
    return suspects.stream().filter(suspect -> suspect.explains(failure)).findFirst();
  }

  /** The bug that a case was shrunk to, and every other whose pattern it shows. */
  List<Suspect> explaining(Subject.Case failed) {
    List<Suspect> proven =
        suspects.stream().filter(suspect -> suspect.proven.contains(failed)).toList();
    return suspects.stream()
        .filter(
            suspect ->
                proven.contains(suspect)
                    || (suspect.explains(failed)
                        && (proven.isEmpty() || isCertain(suspect, failed))))
        .toList();
  }

  /** Whether a pattern fits the case, and fits no case that passed. */
  boolean isCertain(Suspect suspect, Subject.Case failed) {
    return suspect.patterns.stream()
        .filter(pattern -> pattern.explains(failed.subject(), failed.symptom(), failed.features()))
        .anyMatch(
            pattern ->
                Symptoms.pinpoints(pattern.symptom())
                    || failed.subject().cases.stream()
                        .noneMatch(
                            each ->
                                each.result.passed()
                                    && each.features().containsAll(pattern.features())));
  }

  /** The features that a new input must keep away from, to show a new bug. */
  Set<Feature> broken(Subject subject) {
    return suspects.stream()
        .flatMap(suspect -> suspect.patterns.stream())
        .filter(pattern -> pattern.subject().equals(subject) && !pattern.telling().isEmpty())
        .filter(
            pattern ->
                pattern.features().size() == 1
                    || !subject.language.isBasic(pattern.telling().get(0)))
        .map(pattern -> pattern.telling().get(0))
        .collect(toSet());
  }

  /** Returns the bug that the failure belongs to, which may be new. */
  Suspect add(Shrinking.Shrunk shrunk, BugPattern pattern) throws SandboxException {
    Failure failure = shrunk.failure();
    Optional<Suspect> known =
        explaining(failure)
            .or(
                () ->
                    suspects.stream()
                        .filter(suspect -> suspect.resembles(failure, pattern))
                        .findFirst());
    if (known.isEmpty()) {
      known = inEarlierPhase(failure);
    }
    boolean dependsOnLayout = known.isEmpty() && dependsOnLayout(failure);
    if (dependsOnLayout) {
      known = suspects.stream().filter(suspect -> suspect.dependsOnLayout).findFirst();
    }
    if (known.isEmpty()) {
      var found = new Suspect(pattern, shrunk);
      found.dependsOnLayout = dependsOnLayout;
      suspects.add(found);
      return found;
    }
    Suspect suspect = known.get();
    if (suspect.patterns.stream()
        .noneMatch(
            each ->
                each.subject().equals(pattern.subject())
                    && each.features().equals(pattern.features())
                    && each.symptom().equals(pattern.symptom()))) {
      suspect.patterns.add(pattern);
    }
    Failure before = suspect.smallest.failure();
    if (!suspect.smallest.finished()
        && before.subject().equals(failure.subject())
        && failure.size() <= before.size()) {
      suspect.smallest = shrunk;
      suspect.patterns.remove(pattern);
      suspect.patterns.add(0, pattern);
    }
    return suspect;
  }

  /**
   * Code that overwrites memory harms whatever lies there, so one such bug breaks features that
   * have nothing in common. Unused variables move things apart, which makes all these failures
   * disappear.
   */
  private boolean dependsOnLayout(Failure failure) throws SandboxException {
    Optional<Question> padded = failure.subject().language.padded(failure.question());
    if (padded.isEmpty() || !Symptoms.isWrongBehaviour(failure.symptom())) {
      return false;
    }
    Optional<CaseKey> key =
        trials
            .key(failure.like(), padded.get())
            .filter(each -> each.ending().equals(failure.attempt().key().ending()));
    return key.isPresent() && trials.probe(failure.like(), key.get()).judgement().passed();
  }

  /**
   * A bug in the scanner fails the parser's tests too. The same input, given to the scanner, shows
   * that.
   */
  Optional<Suspect> inEarlierPhase(Failure failure) throws SandboxException {
    for (Subject earlier : subjects.subList(0, subjects.indexOf(failure.subject()))) {
      Subject.Case like = earlier.first();
      boolean hasBugs =
          suspects.stream()
              .anyMatch(
                  suspect ->
                      suspect.patterns.stream()
                          .anyMatch(pattern -> pattern.subject().equals(earlier)));
      if (hasBugs
          && earlier.anyPassed
          && like.test.question().extension().equals(failure.question().extension())) {
        Optional<CaseKey> key =
            trials.key(
                like,
                like.test
                    .question()
                    .withInput(failure.question().file(), failure.question().stdin()));
        Examiner.Attempt attempt = key.isEmpty() ? null : trials.probe(like, key.get());
        // A wrong column or line shows in no later phase's output.
        if (attempt != null
            && !attempt.judgement().passed()
            && !attempt.symptom().contains("a wrong ")) {
          Optional<Suspect> known = explaining(Failure.of(like, attempt));
          if (known.isPresent()) {
            return known;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The costliest first. */
  List<FoundBug> report(boolean withCaseless) {
    Map<Suspect, List<Subject.Case>> cases = new LinkedHashMap<>();
    suspects.forEach(suspect -> cases.put(suspect, new ArrayList<>()));
    for (Subject subject : subjects) {
      subject
          .failing()
          .forEach(
              failed ->
                  explaining(failed)
                      .forEach(suspect -> requireNonNull(cases.get(suspect)).add(failed)));
    }
    return cases.entrySet().stream()
        .filter(entry -> withCaseless || !entry.getValue().isEmpty())
        .map(entry -> entry.getKey().report(entry.getValue()))
        .sorted(
            Comparator.comparing(FoundBug::points)
                .thenComparingInt(bug -> bug.cases().size())
                .reversed())
        .toList();
  }
}
