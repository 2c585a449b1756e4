package dev.lockstep.harness.diagnose;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.grade.Examiner;
import dev.lockstep.harness.language.Language;
import dev.lockstep.harness.report.Diagnosis;
import dev.lockstep.harness.report.FeatureResult;
import dev.lockstep.harness.report.FoundBug;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.report.Witness;
import dev.lockstep.harness.run.Finish;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The steps of one diagnosis, in their order. */
final class Search {
  private static final int MOST_BUGS = 25;
  private static final int MOST_WITNESSES = 40;
  private static final int HUNTED_INPUTS = 300;
  private static final int FEWEST_HUNTED_INPUTS = 100;

  /**
   * This many inputs in a row that fail, or cannot be made, mean that the known bugs hide the rest.
   */
  private static final int MOST_FAILURES_IN_A_ROW = 20;

  private final List<Subject> subjects;
  private final Trials trials;
  private final Findings findings;
  private final SearchBudget searchBudget;
  private final Tracing tracing;
  private final Watcher watcher;
  private final History history;
  private final boolean hunts;
  private final List<String> fixed = new ArrayList<>();

  Search(
      List<Subject> subjects,
      Trials trials,
      SearchBudget searchBudget,
      Tracing tracing,
      History history,
      boolean hunts,
      Watcher watcher) {
    this.subjects = subjects;
    this.trials = trials;
    this.findings = new Findings(subjects, trials);
    this.searchBudget = searchBudget;
    this.tracing = tracing;
    this.history = history;
    this.hunts = hunts;
    this.watcher = watcher;
  }

  void run() throws SandboxException {
    warmUp();
    inTurn(0.4, (subject, done) -> climb(subject, used(subject.failing()), done));
    tryWitnesses(searchBudget.share(0.2));
    shrinkCases(this::isUnexplained, searchBudget.share(0.8));
    inTurn(
        0.6,
        (subject, done) -> climb(subject, hunts ? feature -> true : used(subject.cases), done));
    shrinkCases(this::isInDoubt, searchBudget.share(hunts ? 0.5 : 1));
    finishShrinking(searchBudget.share(hunts ? 0.5 : 1));
    if (hunts) {
      inTurn(1, this::hunt);
    }
  }

  private interface Work {
    void on(Subject subject, BooleanSupplier done) throws SandboxException;
  }

  /**
   * Shares a part of what is left between the subjects. What one does not need goes to the next.
   */
  private void inTurn(double part, Work work) throws SandboxException {
    BooleanSupplier allDone = searchBudget.share(part);
    for (int i = 0; i < subjects.size(); i++) {
      BooleanSupplier ownDone = searchBudget.share(part / (subjects.size() - i));
      work.on(
          subjects.get(i),
          () ->
              allDone.getAsBoolean()
                  || ownDone.getAsBoolean()
                  || findings.suspects().size() >= MOST_BUGS);
    }
  }

  private void warmUp() throws SandboxException {
    for (Subject subject : subjects) {
      Optional<Subject.Case> ended =
          subject.cases.stream()
              .filter(
                  each ->
                      each.result.verdict() != Verdict.TIME_LIMIT
                          && each.result.verdict() != Verdict.NOT_RUN)
              .min(Comparator.comparing(each -> !each.result.passed()));
      if (ended.isPresent() && !searchBudget.share(1).getAsBoolean()) {
        trials.calibrate(ended.get());
      }
    }
  }

  private static Predicate<Feature> used(List<Subject.Case> cases) {
    return cases.stream().flatMap(each -> each.features().stream()).collect(toSet())::contains;
  }

  private void climb(Subject subject, Predicate<Feature> wanted, BooleanSupplier done)
      throws SandboxException {
    new Ladder(subject, trials, this::isFair)
        .climb(
            wanted,
            done,
            (failure, feature) -> {
              BugPattern pattern = BugPattern.ofRung(failure, feature);
              Optional<Suspect> known = findings.explaining(failure);
              if (known.isPresent() || findings.inEarlierPhase(failure).isPresent()) {
                record(new Shrinking.Shrunk(failure, false), pattern);
              } else {
                Shrinking.Shrunk shrunk =
                    Shrinking.shrink(
                        trials, failure, findings.broken(subject), searchBudget.share(0.15));
                record(shrunk, pattern);
              }
            });
  }

  /** A kind of error or fault is fair only where the visible tests have it too. */
  private boolean isFair(Subject subject, CaseKey key) {
    if (key.expected().is(Answer.Status.DONE)) {
      return true;
    }
    List<Subject.Case> alike =
        subject.cases.stream()
            .filter(each -> trials.key(each).ending().equals(key.ending()))
            .toList();
    return key.expected().is(Answer.Status.REJECTED)
        ? !alike.isEmpty()
        : alike.stream().anyMatch(each -> faultOf(trials.key(each)).equals(faultOf(key)));
  }

  private static String faultOf(CaseKey key) {
    return key.expected().answer().err().replaceAll("-?\\d+|'[^']*'", "");
  }

  /** The student's own earlier bugs come first, which also shows which of them are fixed. */
  private void tryWitnesses(BooleanSupplier done) throws SandboxException {
    for (FoundBug earlier : history.last() == null ? List.<FoundBug>of() : history.last().bugs()) {
      tryWitness(earlier.witness(), done, () -> fixed.add(earlier.title()))
          .ifPresent(suspect -> suspect.seenBefore = true);
    }
    for (Witness witness : history.witnesses().stream().limit(MOST_WITNESSES).toList()) {
      tryWitness(witness, done, () -> {});
    }
    watcher.found(report());
  }

  private Optional<Suspect> tryWitness(Witness witness, BooleanSupplier done, Runnable ifItPasses)
      throws SandboxException {
    Optional<Subject.Case> like =
        subjects.stream()
            .flatMap(subject -> subject.find(witness.group(), witness.test()).stream())
            .findAny();
    if (like.isEmpty() || done.getAsBoolean()) {
      return Optional.empty();
    }
    Optional<CaseKey> key =
        trials.key(
            like.get(), like.get().test.question().withInput(witness.file(), witness.stdin()));
    if (key.isEmpty()) {
      return Optional.empty();
    }
    Optional<Failure> failure =
        trials
            .failure(like.get(), key.get())
            .filter(each -> isFair(each.subject(), key.get()) || hangs(each.attempt()));
    if (failure.isEmpty()) {
      ifItPasses.run();
      return Optional.empty();
    }
    Optional<Suspect> known = findings.explaining(failure.get());
    return known.isPresent() ? known : Optional.of(shrinkAndRecord(failure.get(), done));
  }

  private boolean isUnexplained(Subject.Case failed) {
    return findings.explaining(failed).isEmpty();
  }

  /** A pattern that also fits a case that passed may fit this one only by chance. */
  private boolean isInDoubt(Subject.Case failed) {
    return findings.explaining(failed).stream()
        .noneMatch(
            suspect -> suspect.proven.contains(failed) || findings.isCertain(suspect, failed));
  }

  /**
   * The kinds of failure take turns, the commonest first, and each starts with its smallest case.
   */
  private void shrinkCases(Predicate<Subject.Case> wanted, BooleanSupplier done)
      throws SandboxException {
    List<Deque<Subject.Case>> kinds = new ArrayList<>();
    for (Subject subject : subjects) {
      subject.failing().stream()
          .sorted(Comparator.comparingInt(failed -> failed.test.question().file().length))
          .collect(
              groupingBy(
                  Subject.Case::symptom,
                  LinkedHashMap::new,
                  Collectors.toCollection(ArrayDeque::new)))
          .values()
          .stream()
          .sorted(Comparator.comparingInt(cases -> -cases.size()))
          .forEach(kinds::add);
    }
    while (!kinds.isEmpty()) {
      kinds.forEach(cases -> cases.removeIf(wanted.negate()));
      kinds.removeIf(Deque::isEmpty);
      for (int i = 0; i < kinds.size(); i++) {
        if (done.getAsBoolean() || findings.suspects().size() >= MOST_BUGS) {
          return;
        }
        Subject.Case failed = kinds.get(i).remove();
        if (wanted.test(failed)) {
          shrinkCase(failed, searchBudget.share(0.7 / (kinds.size() - i)));
        }
      }
    }
  }

  /**
   * An answer that was written down may ask more than the reference's, which no cut could then
   * keep.
   */
  private void shrinkCase(Subject.Case failed, BooleanSupplier done) throws SandboxException {
    Optional<CaseKey> key =
        failed.test.written() == null
            ? Optional.of(trials.key(failed))
            : trials.key(failed, failed.test.question());
    Optional<Failure> failure =
        key.isEmpty() ? Optional.empty() : trials.confirm(failed, key.get());
    if (failure.isPresent()) {
      shrinkAndRecord(failure.get(), done).proven.add(failed);
      watcher.found(report());
    }
  }

  private void finishShrinking(BooleanSupplier done) throws SandboxException {
    for (Suspect suspect : List.copyOf(findings.suspects())) {
      if (!suspect.smallest.finished() && !done.getAsBoolean()) {
        Failure failure = suspect.smallest.failure();
        BugPattern first = suspect.patterns.get(0);
        suspect.smallest =
            Shrinking.shrink(trials, failure, findings.broken(failure.subject()), done);
        if (first.features().size() > 1) {
          suspect.patterns.set(0, BugPattern.ofShrunk(suspect.smallest.failure()));
        }
        show(suspect);
      }
    }
  }

  private void hunt(Subject subject, BooleanSupplier done) throws SandboxException {
    int inputs = Math.max(FEWEST_HUNTED_INPUTS, HUNTED_INPUTS / subjects.size());
    for (int number = 0;
        number < inputs
            && subject.anyPassed
            && subject.failuresInARow < MOST_FAILURES_IN_A_ROW
            && !done.getAsBoolean();
        number++) {
      Optional<Language.Input> input = subject.language.generate(number, findings.broken(subject));
      if (input.isPresent()) {
        tryNew(subject.caseOf(input.get().like()), input.get());
      } else {
        subject.failuresInARow++;
      }
    }
  }

  private void tryNew(Subject.Case like, Language.Input input) throws SandboxException {
    Subject subject = like.subject();
    Optional<CaseKey> key =
        trials
            .key(like, input.question())
            .filter(each -> input.onlyEnding() || subject.language.isWorthTrying(each.expected()));
    if (key.isEmpty()) {
      return;
    }
    Examiner.Attempt attempt = trials.probe(like, key.get());
    if (!input.onlyEnding()) {
      subject.failuresInARow = attempt.judgement().passed() ? 0 : subject.failuresInARow + 1;
    }
    Predicate<Examiner.Attempt> counts =
        each -> hangs(each) || (!input.onlyEnding() && isFair(subject, key.get()));
    if (!attempt.judgement().passed()
        && counts.test(attempt)
        && findings.explaining(Failure.of(like, attempt)).isEmpty()) {
      Optional<Failure> failure =
          trials.confirm(like, key.get()).filter(each -> counts.test(each.attempt()));
      if (failure.isPresent()) {
        shrinkAndRecord(failure.get(), searchBudget.share(0.5));
      }
    }
  }

  /** A compiler must not loop for ever on any input, even a wrong one. */
  private static boolean hangs(Examiner.Attempt attempt) {
    return attempt.judgement().verdict() == Verdict.TIME_LIMIT
        && attempt.run().finish() instanceof Finish.Failed failed
        && failed.step() == 0;
  }

  private Suspect shrinkAndRecord(Failure failure, BooleanSupplier done) throws SandboxException {
    Shrinking.Shrunk shrunk =
        Shrinking.shrink(trials, failure, findings.broken(failure.subject()), done);
    return record(shrunk, BugPattern.ofShrunk(shrunk.failure()));
  }

  @SuppressWarnings("ReferenceEquality") // Only a bug whose smallest input is new needs showing.
  private Suspect record(Shrinking.Shrunk shrunk, BugPattern pattern) throws SandboxException {
    Suspect suspect = findings.add(shrunk, pattern);
    if (suspect.smallest == shrunk) {
      show(suspect);
    }
    return suspect;
  }

  private void show(Suspect suspect) throws SandboxException {
    suspect.trace = tracing.of(suspect.smallest.failure()).orElse(null);
    watcher.found(report());
  }

  Diagnosis report() {
    List<FeatureResult> features =
        subjects.stream()
            .flatMap(
                subject ->
                    Ladder.results(subject, hunts ? feature -> true : used(subject.cases)).stream())
            .toList();
    return new Diagnosis(
        findings.report(hunts), features, List.copyOf(fixed), history.last() != null);
  }
}
