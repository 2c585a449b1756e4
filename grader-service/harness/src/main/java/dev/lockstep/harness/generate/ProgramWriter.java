package dev.lockstep.harness.generate;

import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes the valid programs of one family of languages. Needs a deep stack. */
public abstract class ProgramWriter {
  ProgramWriter() {}

  /** For a language whose programs are lists of statements, with keywords for brackets. */
  public static ProgramWriter ofStatements(ProceduralLanguage language) {
    return new Procedural(language, draft -> new TinyWriter(draft).program(), NestedTiny::new);
  }

  /** For a language whose programs are lists of functions, written as in C. */
  public static ProgramWriter ofFunctions(ProceduralLanguage language) {
    return new Procedural(
        language, draft -> new BracesWriter(draft).program(), NestedStatements::new);
  }

  /** For a language whose programs are lists of classes, written as in Java. */
  public static ProgramWriter ofClasses(LanguageGenerators language) {
    return new ObjectPrograms(language);
  }

  /** A program that is well typed and ends, but may do what is undefined or unfair. */
  abstract Generated draft(Random random, Strictness strictness);

  /** A fair program, or empty if none was found that is allowed. */
  abstract Optional<Generated> ofSize(
      Random random, int size, boolean mustVerify, Predicate<Generated> allowed);

  private static final class Procedural extends ProgramWriter {
    private final ProceduralLanguage language;
    private final Consumer<Draft> plain;
    private final Function<NestedDraft, NestedPrograms.Writer> nested;

    Procedural(
        ProceduralLanguage language,
        Consumer<Draft> plain,
        Function<NestedDraft, NestedPrograms.Writer> nested) {
      this.language = language;
      this.plain = plain;
      this.nested = nested;
    }

    @Override
    Generated draft(Random random, Strictness strictness) {
      Draft draft = new Draft(random, language, strictness);
      plain.accept(draft);
      return draft.finish();
    }

    @Override
    Optional<Generated> ofSize(
        Random random, int size, boolean mustVerify, Predicate<Generated> allowed) {
      return new NestedPrograms(random, language, nested, mustVerify, allowed).of(size);
    }
  }
}
