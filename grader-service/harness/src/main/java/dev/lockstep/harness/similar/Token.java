package dev.lockstep.harness.similar;

import java.util.Set;

/**
 * A word, a literal, or one character of punctuation.
 *
 * @param text empty for a literal, since changing a message or a constant must hide nothing
 */
record Token(Kind kind, String text, int line) {
  enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    SYMBOL,
    /** Goes between two definitions in a language that has no braces around them. */
    BOUNDARY
  }

  boolean is(char symbol) {
    return kind == Kind.SYMBOL && text.charAt(0) == symbol;
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  boolean isWord() {
    return kind == Kind.NAME || kind == Kind.KEYWORD;
  }

  boolean isKeywordIn(Set<String> keywords) {
    return kind == Kind.KEYWORD && keywords.contains(text);
  }
}
