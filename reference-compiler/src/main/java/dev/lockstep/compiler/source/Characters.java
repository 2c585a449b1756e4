package dev.lockstep.compiler.source;

import java.util.Locale;
import java.util.Objects;

/** How a diagnostic names what it has found. */
public final class Characters {
  private Characters() {}

  /** Anything but plain ASCII gets its number, since it may be invisible or look like another. */
  public static String describe(int codePoint) {
    if (isPlain(codePoint)) {
      return "the character '" + Character.toString(codePoint) + "'";
    }
    String name = Objects.requireNonNullElse(Character.getName(codePoint), "unassigned");
    return String.format(
        Locale.ROOT, "the character U+%04X (%s)", codePoint, name.toLowerCase(Locale.ROOT));
  }

  /** A text that is not empty: in quotes, or by its first character if that is not plain. */
  public static String describe(String text) {
    return isPlain(text.codePointAt(0)) ? "'" + text + "'" : describe(text.codePointAt(0));
  }

  private static boolean isPlain(int codePoint) {
    return codePoint > ' ' && codePoint <= '~';
  }
}
