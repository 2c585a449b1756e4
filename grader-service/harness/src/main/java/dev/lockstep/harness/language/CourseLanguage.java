package dev.lockstep.harness.language;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.LanguageAids;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.pipeline.Rejects;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.shrink.Reducer;
import dev.lockstep.harness.shrink.Reducers;
import dev.lockstep.harness.syntax.Brackets;
import dev.lockstep.harness.syntax.Piece;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.supervisor.wire.CommandResult;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A course's own language. Its features are its keywords, its operators and its kinds of literal.
 */
final class CourseLanguage implements Language {
  private final Phase phase;
  private final boolean interprets;
  private final List<Group.Test> smallestFirst;
  private final LanguageAids aids;
  private final Runner runner;
  private final Map<Feature, Long> testsUsing;
  private final Mutations mutations;

  CourseLanguage(Group group, List<Group.Test> tests, LanguageAids aids, Runner runner) {
    this.phase = group.phase();
    this.interprets = group.pipeline().steps().size() == 1;
    this.smallestFirst =
        tests.stream()
            .sorted(Comparator.comparingInt(test -> test.question().file().length))
            .toList();
    this.aids = aids;
    this.runner = runner;
    this.testsUsing =
        tests.stream()
            .flatMap(test -> tokensOf(test.question()).stream())
            .collect(groupingBy(feature -> feature, Collectors.counting()));
    this.mutations =
        new Mutations(
            tests.stream().map(test -> Printable.decode(test.question().file())).toList(),
            aids.grammar());
  }

  @Override
  public List<Reducer> reducers(Question question) {
    return Reducers.ofCourse(phase, question, aids.grammar());
  }

  @Override
  public List<Feature> featuresOf(Question question) {
    return tokensOf(question).stream()
        .sorted(
            Comparator.comparing((Feature feature) -> -testsUsing.getOrDefault(feature, 0L))
                .thenComparing(Feature::id))
        .toList();
  }

  /**
   * Shrinking gives each name one letter, so a longer word in a shrunk input belongs to the
   * language.
   */
  private static Set<Feature> tokensOf(Question question) {
    String text = Printable.decode(question.file());
    Set<Feature> features = new HashSet<>();
    for (Piece token : Brackets.tokens(text)) {
      String word = token.in(text);
      switch (token.kind()) {
        case Brackets.COMMENT -> features.add(new Feature("a comment", "a comment"));
        case Brackets.STRING -> features.add(new Feature("a string", "a string"));
        case Brackets.NUMBER ->
            features.add(
                word.contains(".")
                    ? new Feature("a fraction", "a fraction")
                    : new Feature("a number", "a number"));
        default -> {
          if (!word.matches("\\p{L}|[;)\\]}]")) {
            features.add(new Feature(word, Printable.quote(word)));
          }
        }
      }
    }
    return features;
  }

  @Override
  public boolean isBasic(Feature feature) {
    return smallestFirst.size() > 3
        && 2 * testsUsing.getOrDefault(feature, 0L) > smallestFirst.size();
  }

  @Override
  public String title(List<Feature> features) {
    return features.isEmpty()
        ? "The simplest programs"
        : "Programs with " + features.stream().map(Feature::title).collect(joining(" and "));
  }

  /** The staff's generator and changed tests take turns. */
  @Override
  public Optional<Input> generate(int number, Set<Feature> avoid) throws SandboxException {
    Random random = GeneratedTests.random("hunt", number);
    Step generator = aids.generator();
    Group.Test like =
        smallestFirst.get(
            random.nextInt(
                Math.min(smallestFirst.size(), 4 + smallestFirst.size() * number / 100)));
    Question base = like.question();
    if (generator != null && number % 2 == 0) {
      CommandResult made =
          runner.inspect(generator, base, Map.of(), Map.of("SEED", String.valueOf(1 + number / 2)));
      return made.succeeded()
          ? Optional.of(new Input(like, base.withInput(made.stdout(), new byte[0]), false))
          : Optional.empty();
    }
    return mutations
        .of(Printable.decode(base.file()), random)
        .map(text -> new Input(like, base.withInput(Printable.encode(text), base.stdin()), false));
  }

  /**
   * An interpreter's exit status says what kind of error a program has, so it may only stay or
   * become 0. A compiled program's status is its own, unless it reports a signal.
   */
  @Override
  public boolean staysValid(Question original, Expected before, Question changed, Expected after) {
    int exit = after.answer().exit();
    boolean isOwnStatus = interprets ? exit <= 0 : !Rejects.isSignal(exit);
    return Language.super.staysValid(original, before, changed, after)
        && (isOwnStatus || exit == before.answer().exit() || before.is(Answer.Status.REJECTED));
  }

  /** Most changes break a program, and nobody learns much from how a broken program is rejected. */
  @Override
  public boolean isWorthTrying(Expected ofInput) {
    int exit = ofInput.answer().exit();
    return ofInput.is(Answer.Status.DONE) && (interprets ? exit == 0 : !Rejects.isSignal(exit));
  }

  @Override
  public boolean isVetoed(Question question, Expected expected) throws SandboxException {
    Step veto = aids.veto();
    return veto != null
        && !expected.is(Answer.Status.REJECTED)
        && !runner.inspect(veto, question, Map.of(), Map.of()).succeeded();
  }
}
