package dev.lockstep.compiler.ambiguity;

import dev.lockstep.compiler.grammar.Grammar;
import java.util.Optional;

/**
 * The result of looking for a sentence with two parse trees.
 *
 * @param searchedLength every sentence up to this length was looked at; -1 if none could be
 */
public record AmbiguitySearch(Optional<BoundedLanguage.Ambiguity> found, int searchedLength) {
  public static final int DEFAULT_LENGTH = 10;
  public static final int MAX_LENGTH = 50;
  public static final long MAX_STEPS = 1_000_000;

  public static AmbiguitySearch upTo(Grammar grammar, int maxLength) {
    return upTo(grammar, maxLength, MAX_STEPS);
  }

  /**
   * Tries one length after another, since the work grows so fast that the last length takes most of
   * the time.
   */
  public static AmbiguitySearch upTo(Grammar grammar, int maxLength, long maxSteps) {
    for (int length = 0; length <= maxLength; length++) {
      Optional<BoundedLanguage> language = BoundedLanguage.of(grammar, length, maxSteps);
      if (language.isEmpty()) {
        return new AmbiguitySearch(Optional.empty(), length - 1);
      }
      Optional<BoundedLanguage.Ambiguity> found = language.get().ambiguity();
      if (found.isPresent()) {
        return new AmbiguitySearch(found, length);
      }
    }
    return new AmbiguitySearch(Optional.empty(), maxLength);
  }
}
