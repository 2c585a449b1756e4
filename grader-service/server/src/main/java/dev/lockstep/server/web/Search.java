package dev.lockstep.server.web;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Searching as people type: in any case, and without accents. */
public final class Search {
  private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}+");

  /** Letters that Unicode does not split into a plain letter and an accent. */
  private static final Map<String, String> WHOLE_LETTERS =
      Map.of("ø", "o", "ł", "l", "đ", "d", "ð", "d", "ı", "i", "ß", "ss", "æ", "ae", "œ", "oe");

  private Search() {}

  /** Whether a text holds what was typed. So {@code muller} finds {@code Müller}. */
  public static boolean finds(String typed, String text) {
    return typed.isBlank() || plain(text).contains(plain(typed.strip()));
  }

  /** In lower case, and without accents. */
  public static String plain(String text) {
    String plain =
        ACCENTS
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    for (Map.Entry<String, String> letter : WHOLE_LETTERS.entrySet()) {
      plain = plain.replace(letter.getKey(), letter.getValue());
    }
    return plain;
  }
}
