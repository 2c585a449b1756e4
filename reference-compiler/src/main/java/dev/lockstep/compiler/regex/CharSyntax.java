package dev.lockstep.compiler.regex;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.source.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lex's notation for a single character and for a class, which automata files use too. */
public final class CharSyntax {
  private static final int MAX_CLASS_PARTS = 100_000;

  /** The POSIX classes in the C locale, as pairs of first and last characters. */
  private static final Map<String, String> NAMED_CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("blank", "  \t\t"),
          Map.entry("cntrl", "\0\37\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "  \t\r"),
          Map.entry("upper", "AZ"),
          Map.entry("xdigit", "09AFaf"));

  /** What {@code .} matches. */
  public static final CharSet NOT_NEWLINE = CharSet.of('\n').complement();

  private CharSyntax() {}

  /** character: any character | '\' octal | '\x' hex | '\x{' hex '}' | '\' any character */
  public static int character(Cursor in) {
    int start = in.offset();
    if (!in.match("\\")) {
      return in.next();
    }
    if (in.atLineEnd()) {
      throw in.errorSince(start, "nothing follows this '\\'; for a backslash, write '\\\\'");
    }
    if (digit(in.peek(), 8) >= 0) {
      return number(in, 8, 3);
    }
    if (in.peek() == 'x' && digit(in.peek(1), 16) >= 0) {
      in.next();
      return number(in, 16, 2);
    }
    if (in.match("x{")) {
      int codePoint = digit(in.peek(), 16) >= 0 ? number(in, 16, 6) : CharSet.LIMIT;
      if (!in.match("}") || codePoint >= CharSet.LIMIT) {
        throw in.errorSince(start, "expected a code point from \\x{0} to \\x{10ffff}");
      }
      return codePoint;
    }
    int letter = in.next();
    int control = "abfnrtv".indexOf(letter);
    return control < 0 ? letter : "\7\b\f\n\r\t\13".charAt(control);
  }

  /** class: '[' '^'? (named | character | character '-' character)+ ']' */
  public static CharSet charClass(Cursor in, boolean ignoreCase) {
    int start = in.offset();
    in.next();
    boolean negated = in.match("^");
    List<CharSet> parts = new ArrayList<>();
    while (parts.isEmpty() || !in.match("]")) {
      if (in.atLineEnd()) {
        throw Cursor.neverClosed(start, "[", "]");
      }
      if (parts.size() == MAX_CLASS_PARTS) {
        throw in.error("a class can list at most " + MAX_CLASS_PARTS + " characters and ranges");
      }
      parts.add(seesNamedClass(in) ? namedClass(in) : range(in));
    }
    CharSet listed = ignoreCase ? CharSet.union(parts).ignoringCase() : CharSet.union(parts);
    return negated ? listed.complement() : listed;
  }

  private static CharSet range(Cursor in) {
    int start = in.offset();
    int first = character(in);
    if (in.peek() != '-' || in.peek(1) == ']' || in.peek(1) == '\n' || in.peek(1) == Cursor.END) {
      return CharSet.of(first);
    }
    in.next();
    int last = character(in);
    if (last < first) {
      throw in.errorSince(start, "the range " + in.since(start) + " runs backwards");
    }
    return CharSet.range(first, last);
  }

  private static boolean seesNamedClass(Cursor in) {
    if (!in.sees("[:")) {
      return false;
    }
    int name = in.peek(2) == '^' ? 3 : 2;
    int end = name;
    while (Character.isLetter(in.peek(end))) {
      end++;
    }
    return end > name && in.peek(end) == ':' && in.peek(end + 1) == ']';
  }

  /** named: '[:' '^'? name ':]' */
  private static CharSet namedClass(Cursor in) {
    int start = in.offset();
    in.match("[:");
    boolean negated = in.match("^");
    String ranges = NAMED_CLASSES.get(in.takeWhile(Character::isLetter).toLowerCase(Locale.ROOT));
    in.match(":]");
    if (ranges == null) {
      throw in.errorSince(start, "there is no class named " + in.since(start));
    }
    CharSet set = CharSet.EMPTY;
    for (int i = 0; i < ranges.length(); i += 2) {
      set = set.plus(CharSet.range(ranges.charAt(i), ranges.charAt(i + 1)));
    }
    return negated ? set.complement() : set;
  }

  private static int number(Cursor in, int radix, int maxDigits) {
    int value = 0;
    for (int i = 0; i < maxDigits && digit(in.peek(), radix) >= 0; i++) {
      value = value * radix + digit(in.next(), radix);
    }
    return value;
  }

  /** The value of an ASCII digit, or -1. */
  static int digit(int c, int radix) {
    return c < 128 ? Character.digit(c, radix) : -1;
  }
}
