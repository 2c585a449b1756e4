package dev.lockstep.compiler.source;

import dev.lockstep.compiler.collect.IntList;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;

/** A named text. Immutable. */
public final class Source {
  private final String name;
  private final String text;
  private final int firstGuess;
  private final int[] lineStarts;

  /** Where the characters are that take two chars, so that columns need no scan of the line. */
  private final int[] surrogatePairs;

  private Source(String name, String text, int firstGuess) {
    this.name = name;
    this.text = text;
    this.firstGuess = firstGuess;
    var starts = new IntList();
    var pairs = new IntList();
    starts.add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        starts.add(i + 1);
      } else if (Character.isHighSurrogate(c) && text.codePointAt(i) != c) {
        pairs.add(i);
      }
    }
    this.lineStarts = starts.toArray();
    this.surrogatePairs = pairs.toArray();
  }

  /** Reads a file however it was saved. Every line of the result ends in {@code \n} alone. */
  public static Source decode(String name, byte[] bytes) {
    Encodings.Decoded decoded = Encodings.decode(bytes);
    int guess = decoded.firstGuess();
    return new Source(
        name,
        withUnixLineEnds(decoded.text()),
        guess < 0 ? guess : withUnixLineEnds(decoded.text().substring(0, guess)).length());
  }

  /** Like {@link #decode}, but keeps carriage returns, which a lex rule may want to match. */
  public static Source decodeVerbatim(String name, byte[] bytes) {
    Encodings.Decoded decoded = Encodings.decode(bytes);
    return new Source(name, decoded.text(), decoded.firstGuess());
  }

  /** A text that is already decoded. Every line of the result ends in {@code \n} alone. */
  public static Source of(String name, String text) {
    return new Source(
        name, withUnixLineEnds(text.startsWith("\uFEFF") ? text.substring(1) : text), -1);
  }

  private static String withUnixLineEnds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** What follows the name's last dot, in lower case; empty if there is none. */
  public String extension() {
    return extensionOf(name);
  }

  public static String extensionOf(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot <= fileName.lastIndexOf('/')
        ? ""
        : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The offset of the first byte that was not UTF-8 and was taken for Windows-1252. */
  public OptionalInt firstGuessedCharacter() {
    return firstGuess < 0 ? OptionalInt.empty() : OptionalInt.of(firstGuess);
  }

  /** The number of lines, counting the one, perhaps empty, after the last line end. */
  public int lineCount() {
    return lineStarts.length;
  }

  public int lineOf(int offset) {
    return countBelow(lineStarts, offset + 1);
  }

  public Position position(int offset) {
    int line = lineOf(offset);
    int start = lineStart(line);
    int pairs = countBelow(surrogatePairs, offset) - countBelow(surrogatePairs, start);
    return new Position(line, offset - start - pairs + 1);
  }

  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  /** The offset of the line's {@code \n}, or of the end of the text. */
  public int lineEnd(int line) {
    return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
  }

  /** A line's text, without its line end. */
  public String line(int line) {
    return text.substring(lineStart(line), lineEnd(line));
  }

  private static int countBelow(int[] sorted, int limit) {
    int found = Arrays.binarySearch(sorted, limit);
    return found >= 0 ? found : -found - 1;
  }
}
