package dev.lockstep.harness.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Structure;
import dev.lockstep.harness.feature.Vocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The generators that take a size, and can keep away from given features. */
public enum SizedGenerator implements ProgramGenerator {
  /** Valid, fair programs in which any construct may stand inside any other. */
  NESTED_PROGRAMS {
    @Override
    Optional<String> change(Random random, ProgramRequest request, String program) {
      return Optional.of(program);
    }
  },

  /** Such a program with one error, of a kind that the phase looks for. */
  NESTED_ERRORS {
    @Override
    Optional<String> change(Random random, ProgramRequest request, String program) {
      LanguageGenerators language = request.language();
      int kinds =
          switch (request.stage()) {
            case TOKENS -> 1;
            case AST -> 2;
            default -> 3;
          };
      Diagnostic.Kind kind =
          List.of(Diagnostic.Kind.LEXICAL, Diagnostic.Kind.SYNTAX, Diagnostic.Kind.SEMANTIC)
              .get(random.nextInt(4) == 0 ? random.nextInt(kinds) : kinds - 1);
      return kind == Diagnostic.Kind.SEMANTIC && random.nextBoolean()
          ? withWrongOperand(random, language, program)
          : new WrongPrograms(kind).withMistake(random, language, program);
    }
  },

  /**
   * A file that ends too soon: in a token, a string, a comment or a construct, or on its last line.
   */
  CUT_OFF {
    @Override
    Optional<String> change(Random random, ProgramRequest request, String program) {
      String before =
          random.nextBoolean()
              ? program.stripTrailing()
              : program.substring(0, 1 + random.nextInt(program.length() - 1));
      String last =
          switch (random.nextInt(request.language().has(Construct.STRING) ? 3 : 2)) {
            case 0 -> "";
            case 1 -> " " + Decorations.comment(random, request.language());
            default -> " \"a\\\"b\"";
          };
      return Optional.of(
          (before + last.substring(0, random.nextInt(last.length() + 1))).stripTrailing());
    }
  };

  public static final int MAX_SIZE = 100;

  /** The largest size that is drawn when none is asked for. */
  private static final int USUAL_SIZE = 12;

  private static final int ATTEMPTS = 12;

  /** Makes an input of this kind from a valid program. */
  abstract Optional<String> change(Random random, ProgramRequest request, String program);

  @Override
  public Generated generate(Random random, ProgramRequest request) {
    return Stream.generate(() -> generate(random, request, usualSize(random), Set.of()))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow();
  }

  /** Its name among the kinds, such as {@code cut-off}. */
  public String kind() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static int usualSize(Random random) {
    return 1 + random.nextInt(USUAL_SIZE);
  }

  /**
   * An input that uses none of the given features, or empty if none was found in a fixed number of
   * tries. That happens when nearly every program needs one of them.
   *
   * @param size from 1, for a single shallow statement, to {@link #MAX_SIZE}
   * @param avoid from the {@link Vocabulary} or the {@link Structure#pairs} of the request's phase
   */
  public Optional<Generated> generate(
      Random random, ProgramRequest request, int size, Set<Feature> avoid) {
    if (size < 1 || size > MAX_SIZE) {
      throw new IllegalArgumentException("a size is from 1 to " + MAX_SIZE + ", not " + size);
    }
    Predicate<Generated> allowed = avoiding(request, avoid);
    return DeepStack.call(
        () ->
            Stream.generate(() -> attempt(random, request, size, allowed))
                .limit(ATTEMPTS)
                .flatMap(Optional::stream)
                .findFirst());
  }

  private Optional<Generated> attempt(
      Random random, ProgramRequest request, int size, Predicate<Generated> allowed) {
    return request
        .language()
        .writer()
        .ofSize(random, size, request.mustVerify(), allowed)
        .flatMap(
            valid ->
                change(random, request, valid.file())
                    .map(text -> new Generated(text, valid.stdin())))
        .filter(allowed);
  }

  static Predicate<Generated> avoiding(ProgramRequest request, Set<Feature> avoid) {
    if (avoid.isEmpty()) {
      return input -> true;
    }
    Vocabulary vocabulary = request.vocabulary();
    Structure structure = request.structure();
    boolean anyPair = !Collections.disjoint(structure.pairs(), avoid);
    return input -> {
      byte[] file = input.file().getBytes(UTF_8);
      return Collections.disjoint(avoid, vocabulary.featuresOf(file, input.stdin()))
          && (!anyPair || Collections.disjoint(avoid, structure.partsOf(file).pairs()));
    };
  }

  /**
   * Replaces a literal, wherever it is, which shows whether a checker visits every part of the
   * tree.
   */
  private static Optional<String> withWrongOperand(
      Random random, LanguageGenerators language, String program) {
    Source source = language.source(program);
    List<Token> literals =
        language.frontEnd().tokens(source).tokens().stream()
            .filter(token -> Set.of("INT", "FLOAT", "BOOL").contains(token.terminal()))
            .toList();
    if (literals.isEmpty()) {
      return Optional.empty();
    }
    List<String> wrong = language.wrongOperands();
    Span place = literals.get(random.nextInt(literals.size())).span();
    String text =
        source.text().substring(0, place.start())
            + wrong.get(random.nextInt(wrong.size()))
            + source.text().substring(place.end());
    List<Problem> errors = language.frontEnd().check(language.source(text)).errors();
    return errors.size() == 1 && errors.get(0).diagnostic().kind() == Diagnostic.Kind.SEMANTIC
        ? Optional.of(text)
        : Optional.empty();
  }
}
