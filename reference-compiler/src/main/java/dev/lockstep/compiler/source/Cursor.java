package dev.lockstep.compiler.source;

import java.util.function.IntPredicate;

/** A place in a range of text, for readers that work a character at a time. */
public final class Cursor {
  /** What {@link #peek} gives at the end. */
  public static final int END = -1;

  private final String text;
  private final int end;
  private int offset;

  public Cursor(String text) {
    this(text, 0, text.length());
  }

  public Cursor(String text, int start, int end) {
    this.text = text;
    this.offset = start;
    this.end = end;
  }

  public int offset() {
    return offset;
  }

  public void moveTo(int newOffset) {
    offset = newOffset;
  }

  /** A cursor of its own on another range of the same text. */
  public Cursor stretch(int from, int to) {
    return new Cursor(text, from, to);
  }

  public boolean atEnd() {
    return offset >= end;
  }

  public boolean atLineEnd() {
    return atEnd() || text.charAt(offset) == '\n';
  }

  public int peek() {
    return atEnd() ? END : text.codePointAt(offset);
  }

  /** The char this far ahead. */
  public int peek(int distance) {
    return offset + distance < end ? text.charAt(offset + distance) : END;
  }

  public int next() {
    int codePoint = peek();
    offset += atEnd() ? 0 : Character.charCount(codePoint);
    return codePoint;
  }

  public boolean sees(String expected) {
    return offset + expected.length() <= end && text.startsWith(expected, offset);
  }

  public boolean seesAnyOf(String characters) {
    return !atEnd() && characters.indexOf(text.charAt(offset)) >= 0;
  }

  /** Moves past {@code expected} if it comes next. */
  public boolean match(String expected) {
    boolean seen = sees(expected);
    offset += seen ? expected.length() : 0;
    return seen;
  }

  public void skipAnyOf(String characters) {
    while (seesAnyOf(characters)) {
      offset++;
    }
  }

  public String takeWhile(IntPredicate wanted) {
    int start = offset;
    while (!atEnd() && wanted.test(peek())) {
      next();
    }
    return since(start);
  }

  /** Moves to the line's {@code \n}, or to the end. */
  public void skipToLineEnd() {
    int found = text.indexOf('\n', offset);
    offset = found < 0 ? end : Math.min(found, end);
  }

  /** Moves past an opening mark, which comes next, and all up to and with its closing mark. */
  public void skipBetween(String opening, String closing) {
    int found = text.indexOf(closing, offset + opening.length());
    if (found < 0 || found + closing.length() > end) {
      throw neverClosed(offset, opening, closing);
    }
    offset = found + closing.length();
  }

  public String since(int start) {
    return text.substring(start, offset);
  }

  /** A syntax error at the next character. */
  public RejectedException error(String message) {
    return RejectedException.syntax(offset, 1, message);
  }

  /** A syntax error about all that was read since {@code start}. */
  public RejectedException errorSince(int start, String message) {
    return RejectedException.syntax(start, offset - start, message);
  }

  public static RejectedException neverClosed(int offset, String opening, String closing) {
    return RejectedException.syntax(
        offset,
        opening.length(),
        "this '" + opening + "' has no closing '" + closing.strip() + "'");
  }
}
