package dev.lockstep.harness.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses which known word was meant. */
public final class Spelling {
  private static final int MAX_EDITS = 2;

  private Spelling() {}

  /** What follows "unknown key 'x'": the nearest known word, or else all of them. */
  public static String hint(String word, List<String> known) {
    return nearest(word, known)
        .map(nearest -> "; did you mean '" + nearest + "'?")
        .orElse("; the choices are: " + String.join(", ", known));
  }

  /** The known word that is most like it, if the two differ only by a typing mistake. */
  public static Optional<String> nearest(String word, List<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(candidate -> edits(word, candidate)))
        .filter(nearest -> edits(word, nearest) <= MAX_EDITS);
  }

  private static int edits(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }
}
