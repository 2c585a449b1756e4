package dev.lockstep.harness.compare;

import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the part of the reference compiler that reads a question's file. */
public final class FrontEnds {
  private FrontEnds() {}

  /** Empty unless the file is a program in one of the built-in languages. */
  public static Optional<FrontEnd> of(Question question) {
    return Language.ofExtension(question.extension())
        .filter(language -> !question.marking().ownReference())
        .map(language -> FrontEnd.inDialects(language, question.marking().dialect()));
  }

  /**
   * The {@code --dialect} option of {@code refc}, with only the switches of the file's language.
   */
  public static List<String> dialectOption(Question question) {
    List<String> own = new ArrayList<>(question.marking().dialect());
    own.retainAll(
        Language.ofExtension(question.extension()).map(Language::dialects).orElse(List.of()));
    return own.isEmpty() ? List.of() : List.of("--dialect", String.join(",", own));
  }
}
