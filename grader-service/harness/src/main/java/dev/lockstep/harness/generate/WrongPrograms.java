package dev.lockstep.harness.generate;

import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Diagnostic.Kind;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Token;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Programs with exactly one error, of one kind: a valid program, changed in one place. */
final class WrongPrograms implements ProgramGenerator {
  /** A mistake is tried in this many places, so that those that fit in few are not made rare. */
  private static final int PLACES = 40;

  /** Starts a mistake that goes after the program. */
  private static final String AT_END = "...";

  /** Goes between some text of the program and what replaces it. */
  private static final String BECOMES = " => ";

  private final Kind kind;

  WrongPrograms(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Generated generate(Random random, ProgramRequest request) {
    LanguageGenerators language = request.language();
    return DeepStack.call(
        () ->
            Stream.generate(() -> attempt(random, language))
                .flatMap(Optional::stream)
                .map(text -> new Generated(text, ""))
                .findFirst()
                .orElseThrow());
  }

  private Optional<String> attempt(Random random, LanguageGenerators language) {
    return withMistake(
        random, language, ValidPrograms.generate(random, language, Strictness.FAIR).file());
  }

  /** A valid program with one error put in, unless the mistake that was drawn fits nowhere. */
  Optional<String> withMistake(Random random, LanguageGenerators language, String program) {
    Source valid = language.source(program);
    List<Token> tokens = language.frontEnd().tokens(valid).tokens();
    Supplier<String> change = change(random, language, valid, tokens);
    for (int place = 0; place < PLACES; place++) {
      String text = change.get();
      List<Problem> errors = language.frontEnd().check(language.source(text)).errors();
      if (errors.size() == 1 && errors.get(0).diagnostic().kind() == kind) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  private Supplier<String> change(
      Random random, LanguageGenerators language, Source valid, List<Token> tokens) {
    String text = valid.text();
    if (kind == Kind.SYNTAX && random.nextInt(3) == 0) {
      return () -> {
        Span victim = pick(random, tokens).span();
        String other = random.nextBoolean() ? " " : " " + pick(random, tokens).text() + " ";
        return text.substring(0, victim.start())
            + other
            + text.substring(random.nextBoolean() ? victim.end() : victim.start());
      };
    }
    String mistake = pick(random, language.mistakes(kind).lines().toList());
    if (mistake.startsWith(AT_END)) {
      return () -> text + mistake.substring(AT_END.length()) + "\n";
    }
    if (mistake.contains(BECOMES)) {
      String[] sides = mistake.split(BECOMES, -1);
      return () -> text.replace(sides[0], sides[1]);
    }
    return () -> {
      int at =
          kind == Kind.LEXICAL
              ? pick(random, tokens).span().start()
              : valid.lineStart(1 + random.nextInt(valid.lineCount()));
      return text.substring(0, at)
          + mistake
          + (kind == Kind.LEXICAL ? " " : "\n")
          + text.substring(at);
    };
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
