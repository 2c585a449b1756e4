package dev.lockstep.compiler.typed;

/** VC's string literals, which three-address code and Jasmin spell in the same way. */
public final class Escapes {
  private static final String LETTERS = "bfnrt\"\\'";
  private static final String MEANINGS = "\b\f\n\r\t\"\\'";

  private Escapes() {}

  /** Whether the character may follow a backslash. */
  public static boolean isEscape(char letter) {
    return LETTERS.indexOf(letter) >= 0;
  }

  /** The characters meant by a well-formed literal, quotes included. */
  public static String unquote(String literal) {
    StringBuilder value = new StringBuilder();
    for (int i = 1; i < literal.length() - 1; i++) {
      char next = literal.charAt(i);
      value.append(next == '\\' ? MEANINGS.charAt(LETTERS.indexOf(literal.charAt(++i))) : next);
    }
    return value.toString();
  }

  public static String quote(String value) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char next = value.charAt(i);
      int escape = MEANINGS.indexOf(next);
      if (escape >= 0 && next != '\'') {
        literal.append('\\').append(LETTERS.charAt(escape));
      } else {
        literal.append(next);
      }
    }
    return literal.append('"').toString();
  }
}
