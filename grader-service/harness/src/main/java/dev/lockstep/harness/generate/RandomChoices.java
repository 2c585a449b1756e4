package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import java.util.List;
import java.util.Random;

/** Seeded choices for a program that is being written, among what its language has. */
abstract class RandomChoices {
  final ProceduralLanguage language;

  /** A generator may replace it, to give one part of the program a seed of its own. */
  Random random;

  RandomChoices(ProceduralLanguage language, Random random) {
    this.language = language;
    this.random = random;
  }

  boolean has(Trait trait) {
    return language.has(trait);
  }

  boolean has(Construct construct) {
    return language.has(construct);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int times) {
    return below(times) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String pick(String... choices) {
    return choices[below(choices.length)];
  }

  Type scalarType() {
    return has(Trait.FLOATS_AND_BOOLEANS)
        ? pick(List.of(Type.INT, Type.INT, Type.FLOAT, Type.BOOLEAN))
        : Type.INT;
  }
}
