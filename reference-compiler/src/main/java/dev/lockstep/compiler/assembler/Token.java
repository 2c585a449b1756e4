package dev.lockstep.compiler.assembler;

import dev.lockstep.compiler.run.Refusal;

/**
 * A token of Jasmin.
 *
 * @param text as it was written, except for a string's or a name's quotes and escapes
 * @param number the value, or 0 for a token that is not a number
 */
record Token(Kind kind, String text, Number number, int line, int column) {
  private static final int LONGEST_QUOTE = 60;

  enum Kind {
    /** A directive, a reserved word, a colon or an equals sign. */
    KEYWORD,
    MNEMONIC,
    NAME,
    STRING,
    /** A whole number that fits an {@code int}. */
    INT,
    OTHER_NUMBER,
    /** A distance in bytes, such as {@code $+5}. */
    DISTANCE,
    LINE_END,
    FILE_END
  }

  boolean is(String keyword) {
    return kind == Kind.KEYWORD && text.equals(keyword);
  }

  int intValue() {
    return number.intValue();
  }

  Refusal error(String message) {
    return new Refusal(line, column, message);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case LINE_END -> "the end of the line";
      case FILE_END -> "the end of the code";
      case STRING -> "a string";
      default -> quote(text);
    };
  }

  static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }
}
