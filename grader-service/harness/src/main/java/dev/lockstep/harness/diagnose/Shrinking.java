package dev.lockstep.harness.diagnose;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.grade.Examiner;
import dev.lockstep.harness.language.Language;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.shrink.Shrinker;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Cuts a failing input down, while it stays valid and fails in the same way. */
final class Shrinking {
  /**
   * The smallest failure found, which a fresh run has confirmed.
   *
   * @param finished false if time ran out first
   */
  record Shrunk(Failure failure, boolean finished) {}

  private final Trials trials;
  private final Failure original;
  private final Set<Feature> forbidden;
  private Examiner.Attempt smallest;
  private boolean ranOut;

  private Shrinking(Trials trials, Failure original, Set<Feature> broken) {
    this.trials = trials;
    this.original = original;
    this.smallest = original.attempt();
    this.forbidden = new HashSet<>(broken);
    original.features().forEach(forbidden::remove);
  }

  /**
   * No cut may bring in a feature that is known to be broken, or shrinking would switch to that
   * bug.
   */
  static Shrunk shrink(
      Trials trials, Failure failure, Set<Feature> broken, BooleanSupplier outOfTime)
      throws SandboxException {
    return new Shrinking(trials, failure, broken).run(outOfTime);
  }

  @SuppressWarnings("ReferenceEquality") // An attempt that was never replaced is confirmed already.
  private Shrunk run(BooleanSupplier outOfTime) throws SandboxException {
    Shrinker.<SandboxException>shrink(
        original.question(),
        original.subject().language.reducers(original.question()),
        cut -> {
          ranOut |= outOfTime.getAsBoolean();
          return !ranOut && stillFails(cut);
        },
        () -> ranOut);
    if (smallest == original.attempt()) {
      return new Shrunk(original, !ranOut);
    }
    // The reference is asked again too, in case the program prints the time or an address.
    Optional<CaseKey> again =
        trials
            .key(original.like(), smallest.key().question())
            .filter(
                key ->
                    key.expected().equals(smallest.key().expected())
                        || key.expected().is(Answer.Status.REJECTED));
    Optional<Failure> confirmed =
        again.isEmpty() ? Optional.empty() : trials.confirm(original.like(), again.get());
    return confirmed
        .filter(failure -> failure.attempt().judgement().failsLike(original.attempt().judgement()))
        .map(
            failure ->
                new Shrunk(
                    original.subject().language.ladder().isEmpty()
                        ? failure
                        : failure.cutFrom(original),
                    !ranOut))
        .orElse(new Shrunk(original, false));
  }

  private boolean stillFails(Question cut) throws SandboxException {
    Language language = original.subject().language;
    Optional<CaseKey> key =
        trials
            .key(original.like(), cut)
            .filter(
                each ->
                    language.staysValid(
                        original.question(),
                        original.attempt().key().expected(),
                        cut,
                        each.expected()))
            .filter(
                each ->
                    forbidden.isEmpty()
                        || Collections.disjoint(forbidden, language.featuresOf(cut)));
    if (key.isEmpty()) {
      return false;
    }
    Examiner.Attempt attempt = trials.probe(original.like(), key.get());
    if (!attempt.judgement().failsLike(original.attempt().judgement())
        || bringsInAnotherBug(cut)
        || trials.isVetoed(original.like(), key.get())) {
      return false;
    }
    smallest = attempt;
    return true;
  }

  /**
   * Emptying a function's body is a cut, and a feature that the ladder may not have reached. If
   * that feature is broken, the cut fails for a reason of its own.
   */
  private boolean bringsInAnotherBug(Question cut) throws SandboxException {
    Subject subject = original.subject();
    // A compiler that fails in the same way on an empty input probably fails on most inputs.
    if (subject.language.ladder().isEmpty() || cut.file().length == 0) {
      return false;
    }
    for (Feature feature : subject.language.featuresOf(cut)) {
      boolean isNew =
          original.features().stream()
              .noneMatch(old -> old.equals(feature) || feature.refines(old));
      if (isNew && Ladder.fails(subject, feature, trials)) {
        forbidden.add(feature);
        return true;
      }
    }
    return false;
  }
}
