package dev.lockstep.harness.generate;

import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.harness.feature.Feature;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Inputs with which to look for bugs in one phase: a mix of the kinds that suit it. */
public final class Hunt {
  private static final int TRIES = 20;

  private Hunt() {}

  /**
   * One input. For a phase that runs programs it is always valid; {@link SizedGenerator#CUT_OFF}
   * has the inputs on which such a compiler may hang.
   *
   * @see SizedGenerator#generate(Random, ProgramRequest, int, Set)
   */
  public static Optional<Generated> input(
      Random random, ProgramRequest request, int size, Set<Feature> avoid) {
    int draw = random.nextInt(10);
    Optional<Generated> special =
        switch (request.stage()) {
          case TOKENS ->
              draw < 6
                  ? awkward(random, request, size, avoid)
                  : wrong(draw < 8, random, request, size, avoid);
          case AST -> draw < 4 ? wrong(draw < 3, random, request, size, avoid) : Optional.empty();
          case CHECK -> draw < 6 ? wrong(draw < 5, random, request, size, avoid) : Optional.empty();
          default -> Optional.empty();
        };
    return special.or(() -> SizedGenerator.NESTED_PROGRAMS.generate(random, request, size, avoid));
  }

  private static Optional<Generated> wrong(
      boolean whole, Random random, ProgramRequest request, int size, Set<Feature> avoid) {
    return (whole ? SizedGenerator.NESTED_ERRORS : SizedGenerator.CUT_OFF)
        .generate(random, request, size, avoid);
  }

  /** The first few of some awkward tokens. */
  private static Optional<Generated> awkward(
      Random random, ProgramRequest request, int size, Set<Feature> avoid) {
    LanguageGenerators language = request.language();
    return Stream.generate(() -> new AwkwardTokens().generate(random, request).file())
        .limit(TRIES)
        .map(
            text -> {
              List<Token> tokens = language.frontEnd().tokens(language.source(text)).tokens();
              int end = tokens.get(Math.min(size, tokens.size() - 1)).span().end();
              return new Generated(text.substring(0, end) + "\n", "");
            })
        .filter(SizedGenerator.avoiding(request, avoid))
        .findFirst();
  }
}
