package dev.lockstep.compiler.source;

import java.util.Locale;

/**
 * An error or a warning about a range of a source.
 *
 * @param code a stable name for the rule that was broken, or empty
 * @param offset where the caret goes
 * @param length how many chars are underlined, the caret's included
 */
public record Diagnostic(
    Severity severity, Kind kind, String code, int offset, int length, String message) {
  /** How much of a long line is shown on each side of the caret. */
  private static final int CONTEXT = 100;

  public Diagnostic {
    message = Messages.shortened(message);
  }

  /** An error rejects the input; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** The phase that reports it. */
  public enum Kind {
    LEXICAL,
    SYNTAX,
    SEMANTIC
  }

  public static Diagnostic error(Kind kind, int offset, int length, String message) {
    return new Diagnostic(Severity.ERROR, kind, "", offset, length, message);
  }

  public static Diagnostic warning(Kind kind, int offset, int length, String message) {
    return new Diagnostic(Severity.WARNING, kind, "", offset, length, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** {@code FILE:LINE:COL: KIND error: message}, with no line end. */
  public String headline(Source source) {
    String label = (kind.name() + " " + severity.name()).toLowerCase(Locale.ROOT);
    String suffix = code.isEmpty() ? "" : " [" + code + "]";
    String place = source.name() + ":" + source.position(offset);
    return place + ": " + label + ": " + printable(message) + suffix;
  }

  /** The headline, the source line and a caret under the place: three whole lines. */
  public String render(Source source) {
    String text = source.text();
    int line = source.lineOf(offset);
    int from = Math.max(source.lineStart(line), offset - CONTEXT);
    int to = Math.min(source.lineEnd(line), offset + CONTEXT);
    String before = (from > source.lineStart(line) ? "..." : "") + text.substring(from, offset);
    String after = text.substring(offset, to) + (to < source.lineEnd(line) ? "..." : "");

    var out = new StringBuilder(headline(source)).append('\n');
    out.append(printable(before)).append(printable(after)).append('\n');
    // Tabs are copied, so the caret lines up whatever their width.
    before.codePoints().forEach(c -> out.append(c == '\t' ? '\t' : ' '));
    int underlined = text.codePointCount(offset, Math.min(to, offset + length));
    return out.append('^').append("~".repeat(Math.max(0, underlined - 1))).append('\n').toString();
  }

  /** Keeps control characters in the input from acting as commands to the reader's terminal. */
  private static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) && chars[i] != '\t') {
        chars[i] = '\uFFFD';
      }
    }
    return new String(chars);
  }
}
