package dev.lockstep.harness.language;

import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.shrink.Reducer;
import dev.lockstep.harness.shrink.Reducers;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Built-in inputs that are not programs in our languages: grammars, regular expressions, lex files
 * and code.
 */
record Notation(Phase phase, List<Group.Test> tests) implements Language {
  @Override
  public List<Reducer> reducers(Question question) {
    return Reducers.ofNotation(phase, question);
  }

  @Override
  public List<Feature> featuresOf(Question question) {
    return List.of();
  }

  @Override
  public boolean isBasic(Feature feature) {
    return false;
  }

  @Override
  public String title(List<Feature> features) {
    return "The phase " + phase.name();
  }

  @Override
  public Optional<Input> generate(int number, Set<Feature> avoid) {
    Group.Test like = tests.get(number % tests.size());
    return GeneratedTests.canImitate(like.question())
        ? Optional.of(
            new Input(
                like,
                GeneratedTests.hunt(like.question(), GeneratedTests.random("hunt", number)),
                false))
        : Optional.empty();
  }
}
