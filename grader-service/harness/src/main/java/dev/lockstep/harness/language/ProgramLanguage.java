package dev.lockstep.harness.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Rung;
import dev.lockstep.harness.feature.Vocabulary;
import dev.lockstep.harness.generate.Hunt;
import dev.lockstep.harness.generate.ProgramRequest;
import dev.lockstep.harness.generate.SizedGenerator;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.shrink.Reducer;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of the built-in programming languages. */
record ProgramLanguage(Phase phase, Group.Test example, Vocabulary vocabulary) implements Language {
  private static final int INPUTS_OF_ONE_SIZE = 20;
  private static final Pattern MAIN = Pattern.compile("(?m)^(void|int)\\s+main\\b");
  private static final String PADDING = "int pada; int padb; int padc; int padd;\n";

  @Override
  public List<Reducer> reducers(Question question) {
    return BuiltIns.reducers(phase, question);
  }

  @Override
  public List<Feature> featuresOf(Question question) {
    return List.copyOf(vocabulary.featuresOf(question.file(), Printable.decode(question.stdin())));
  }

  @Override
  public boolean isBasic(Feature feature) {
    return vocabulary.isBasic(feature);
  }

  @Override
  public String title(List<Feature> features) {
    return features.isEmpty()
        ? "The phase " + phase.name()
        : features.stream().map(Feature::title).collect(joining("; "));
  }

  @Override
  public List<Rung> ladder() {
    return vocabulary.ladder();
  }

  @Override
  public Optional<Question> padded(Question question) {
    Matcher main = MAIN.matcher(Printable.decode(question.file()));
    return phase.runsTheProgram() && main.find()
        ? Optional.of(
            question.withInput(
                Printable.encode(main.replaceFirst(PADDING + "$0")), question.stdin()))
        : Optional.empty();
  }

  @Override
  public Optional<Input> generate(int number, Set<Feature> avoid) {
    Question like = example.question();
    ProgramRequest request = BuiltIns.request(like).orElseThrow();
    // A code generator need not report errors, but must not hang on one.
    List<Rung> errors = phase.runsTheProgram() ? vocabulary.errorRungs() : List.of();
    if (number < errors.size()) {
      return Optional.of(
          new Input(
              example,
              like.withInput(errors.get(number).program().getBytes(UTF_8), new byte[0]),
              true));
    }
    Random random = GeneratedTests.random("hunt", number);
    int size = Math.min(SizedGenerator.MAX_SIZE, 1 + (number - errors.size()) / INPUTS_OF_ONE_SIZE);
    return Hunt.input(random, request, size, avoid)
        .map(
            made ->
                new Input(
                    example,
                    like.withInput(made.file().getBytes(UTF_8), made.stdin().getBytes(UTF_8)),
                    false));
  }

  /**
   * A parser's input need not pass the checker, but one that did is easier to read if it still
   * does.
   */
  @Override
  public boolean staysValid(Question original, Expected before, Question changed, Expected after) {
    return Language.super.staysValid(original, before, changed, after)
        && (phase.focus() != Phase.Focus.TREE || passesCheck(changed) || !passesCheck(original));
  }

  private static boolean passesCheck(Question question) {
    return FrontEnds.of(question)
        .flatMap(frontEnd -> frontEnd.check(question.source()).value())
        .isPresent();
  }
}
