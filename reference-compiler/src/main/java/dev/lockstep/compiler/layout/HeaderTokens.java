package dev.lockstep.compiler.layout;

import dev.lockstep.compiler.source.Characters;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a header, with one of lookahead. It also follows the simplest directives. */
final class HeaderTokens {
  private static final Pattern DEFINE = Pattern.compile("#\\s*define\\s+(\\w+)(.*)");
  private static final Pattern HARMLESS =
      Pattern.compile("#\\s*(include|endif|pragma\\s+once)\\b.*");
  private static final Pattern GUARD = Pattern.compile("#\\s*ifndef\\s+(\\w+).*");

  private final Cursor in;
  private final Map<String, String> macros = new HashMap<>();
  private String next = "";
  private int start;

  HeaderTokens(Source source) {
    in = new Cursor(source.text());
    take();
  }

  /** Empty at the end of the file. */
  String peek() {
    return next;
  }

  int offset() {
    return start;
  }

  boolean atName() {
    return !next.isEmpty() && isWordPart(next.charAt(0)) && !Character.isDigit(next.charAt(0));
  }

  boolean accept(String text) {
    boolean found = next.equals(text);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw expected("'" + text + "'");
    }
  }

  String take() {
    String taken = next;
    skipBlanks();
    start = in.offset();
    if (in.takeWhile(HeaderTokens::isWordPart).isEmpty() && !in.atEnd()) {
      in.next();
    }
    next = in.since(start);
    String value = macros.get(next);
    if (value != null) {
      if (!value.matches("\\(?\\d\\w*\\)?")) {
        throw RejectedException.syntax(
            start, next.length(), "only a macro that stands for one number can be used");
      }
      next = value.replaceAll("[()]", "");
    }
    return taken;
  }

  RejectedException expected(String what) {
    String found =
        next.isEmpty()
            ? "the end of the file"
            : Characters.describe(next.substring(0, Math.min(next.length(), 30)));
    return RejectedException.syntax(
        start, next.length(), "expected " + what + ", but found " + found);
  }

  private void skipBlanks() {
    for (in.skipAnyOf(" \t\n\f");
        in.sees("/*") || in.sees("//") || in.sees("#");
        in.skipAnyOf(" \t\n\f")) {
      if (in.sees("/*")) {
        in.skipBetween("/*", "*/");
      } else if (in.sees("//")) {
        in.skipToLineEnd();
      } else {
        directive();
      }
    }
  }

  /** Any other could change the layout, as {@code #pragma pack} does, so it is not ignored. */
  private void directive() {
    int from = in.offset();
    while (!in.atLineEnd() && !in.sees("/*") && !in.sees("//")) {
      in.next();
    }
    String line = in.since(from).strip();
    Matcher define = DEFINE.matcher(line);
    Matcher guard = GUARD.matcher(line);
    if (define.matches()) {
      macros.put(define.group(1), define.group(2).strip());
    } else if (!HARMLESS.matcher(line).matches()
        && !(guard.matches() && !macros.containsKey(guard.group(1)))) {
      throw RejectedException.syntax(
          from,
          line.length(),
          "the only directives are #include, #define, #pragma once and an include guard");
    }
  }

  private static boolean isWordPart(int c) {
    return c == '_' || (c < 0x80 && c > 0 && Character.isLetterOrDigit(c));
  }
}
