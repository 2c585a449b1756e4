package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Vocabulary;
import dev.lockstep.harness.generate.Generator;
import dev.lockstep.harness.generate.Generators;
import dev.lockstep.harness.generate.ProgramRequest;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.shrink.Reducer;
import dev.lockstep.harness.shrink.Reducers;
import java.util.List;
import java.util.Optional;

/** Finds the built-in language of a file, and what it supplies to a phase. */
public final class BuiltIns {
  /** Those of the languages, and those of the notations. */
  public static final Generators GENERATORS =
      new Generators(BuiltIns::resolve, language(Language.C_MINUS, List.of()));

  private BuiltIns() {}

  /** Switches that are not the language's own are ignored. */
  public static BuiltInLanguage language(Language language, List<String> dialect) {
    return switch (language) {
      case TINY -> new TinyLanguage();
      case C_MINUS -> new CMinusLanguage(dialect);
      case VC -> new VcLanguage();
      case MINI_JAVA -> new MiniJavaLanguage(dialect);
    };
  }

  /** Empty unless the extension is a built-in language's, and the phase takes its programs. */
  public static Optional<ProgramRequest> request(
      String extension, List<String> dialect, String phase) {
    return Language.ofExtension(extension)
        .flatMap(
            language ->
                Phases.named(phase)
                    .filter(named -> named.extensions().contains(extension))
                    .map(named -> new ProgramRequest(language(language, dialect), named)));
  }

  /** For more programs like this one. Empty if it is not in a built-in language. */
  public static Optional<ProgramRequest> request(Question like) {
    return like.marking().ownReference()
        ? Optional.empty()
        : request(like.extension(), like.marking().dialect(), like.phase());
  }

  /** The extension is a built-in language's. The phase may be any that is built in. */
  public static ProgramRequest resolve(Generator.Request request) {
    return new ProgramRequest(
        language(Language.ofExtension(request.extension()).orElseThrow(), request.dialect()),
        Phases.named(request.phase()).orElseThrow());
  }

  /** Empty exactly when {@link #request(String, List, String)} is. */
  public static Optional<Vocabulary> vocabulary(
      String extension, List<String> dialect, String phase) {
    return request(extension, dialect, phase).map(ProgramRequest::vocabulary);
  }

  /** For any input that the built-in reference answers. */
  public static List<Reducer> reducers(Phase phase, Question question) {
    return Language.ofExtension(question.extension())
        .map(
            language -> Reducers.ofProgram(phase, language(language, question.marking().dialect())))
        .orElseGet(() -> Reducers.ofNotation(phase, question));
  }
}
