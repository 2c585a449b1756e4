package dev.lockstep.harness.diagnose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Rung;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.report.FeatureResult;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tries a language's tiny programs, simplest first, and skips those that need a broken feature. */
record Ladder(Subject subject, Trials trials, BiPredicate<Subject, CaseKey> isFair) {
  /** This many broken features with nothing that works mean that the phase is not written yet. */
  private static final int HOPELESS = 3;

  /** Is called for each feature that is broken. */
  interface Listener {
    void broken(Failure failure, Feature feature) throws SandboxException;
  }

  /** It continues from where an earlier call stopped. */
  void climb(Predicate<Feature> wanted, BooleanSupplier done, Listener listener)
      throws SandboxException {
    Map<Feature, List<Rung>> rungs =
        subject.language.ladder().stream()
            .collect(groupingBy(Rung::feature, LinkedHashMap::new, Collectors.toList()));
    for (var entry : rungs.entrySet()) {
      if (done.getAsBoolean()
          || (!subject.anyPassed
              && subject.ladder.keySet().stream().filter(this::isBroken).count() >= HOPELESS)) {
        return;
      }
      if (wanted.test(entry.getKey()) && !subject.ladder.containsKey(entry.getKey())) {
        subject.ladder.put(entry.getKey(), resultOf(entry.getKey(), entry.getValue(), listener));
      }
    }
  }

  private FeatureResult resultOf(Feature feature, List<Rung> rungs, Listener listener)
      throws SandboxException {
    Subject.Case like = subject.first();
    boolean passed = false;
    String blocker = "";
    for (Rung rung : rungs) {
      Optional<Feature> broken = rung.needs().stream().filter(this::isBroken).findFirst();
      if (broken.isPresent()) {
        blocker = broken.get().title();
        continue;
      }
      Optional<CaseKey> key = keyOf(rung, like, trials).filter(each -> isFair.test(subject, each));
      Optional<Failure> failure =
          key.isEmpty() ? Optional.empty() : trials.failure(like, key.get());
      if (failure.isPresent()) {
        listener.broken(failure.get(), feature);
        return result(subject, feature, FeatureResult.State.BROKEN, "");
      }
      passed |= key.isPresent();
    }
    return result(
        subject,
        feature,
        passed ? FeatureResult.State.WORKS : FeatureResult.State.NOT_TRIED,
        passed ? "" : blocker);
  }

  /** Tries a feature's rungs out of order, once, and reports nothing. */
  static boolean fails(Subject subject, Feature feature, Trials trials) throws SandboxException {
    FeatureResult known = subject.ladder.get(feature);
    if (known != null) {
      return known.state() == FeatureResult.State.BROKEN;
    }
    Boolean fails = subject.triedOutOfTurn.get(feature);
    if (fails == null) {
      fails = false;
      for (Rung rung : subject.language.ladder()) {
        if (!fails && rung.feature().equals(feature)) {
          Optional<CaseKey> key = keyOf(rung, subject.first(), trials);
          fails = key.isPresent() && !trials.probe(subject.first(), key.get()).judgement().passed();
        }
      }
      subject.triedOutOfTurn.put(feature, fails);
    }
    return fails;
  }

  private static Optional<CaseKey> keyOf(Rung rung, Subject.Case like, Trials trials)
      throws SandboxException {
    return trials.key(
        like,
        like.test
            .question()
            .withInput(rung.program().getBytes(UTF_8), rung.stdin().getBytes(UTF_8)));
  }

  private boolean isBroken(Feature feature) {
    FeatureResult result = subject.ladder.get(feature);
    return result != null && result.state() == FeatureResult.State.BROKEN;
  }

  /** In the ladder's order, without the features that the assignment does not ask for. */
  static List<FeatureResult> results(Subject subject, Predicate<Feature> wanted) {
    List<FeatureResult> results = new ArrayList<>();
    for (Feature feature :
        subject.language.ladder().stream().map(Rung::feature).distinct().filter(wanted).toList()) {
      FeatureResult result = subject.ladder.get(feature);
      if (result == null) {
        results.add(result(subject, feature, FeatureResult.State.NOT_TRIED, ""));
      } else if (result.state() != FeatureResult.State.NOT_TRIED || !result.needs().isEmpty()) {
        results.add(result);
      }
    }
    return results;
  }

  private static FeatureResult result(
      Subject subject, Feature feature, FeatureResult.State state, String needs) {
    return new FeatureResult(subject.phase(), feature.title(), state, needs);
  }
}
