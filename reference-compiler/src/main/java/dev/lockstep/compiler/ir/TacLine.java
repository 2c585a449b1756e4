package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.run.Refusal;
import dev.lockstep.compiler.source.Characters;
import dev.lockstep.compiler.typed.Escapes;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One line of three-address text, with a cursor that takes it apart from left to right. */
final class TacLine {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_$][A-Za-z0-9_$.]*+");
  private static final Pattern NUMBER =
      Pattern.compile("-?[0-9]++(\\.[0-9]*+)?+([eE][-+]?[0-9]++)?+");
  private static final Pattern OPERATOR = Pattern.compile("([<>=!]=|[-+*/<>=!])\\.?");

  final int number;
  private final String text;
  private int position;

  TacLine(int number, String text) {
    this.number = number;
    this.text = text;
  }

  boolean atEnd() {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
    return position == text.length()
        || text.startsWith("#", position)
        || text.startsWith("//", position);
  }

  void expectEnd() {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  boolean accept(String mark) {
    boolean found = !atEnd() && text.startsWith(mark, position);
    position += found ? mark.length() : 0;
    return found;
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw expected("'" + mark + "'");
    }
  }

  /** Takes the word, unless it is a name that is about to be assigned to. */
  boolean acceptKeyword(String keyword) {
    int start = position;
    if (!atEnd()
        && text.startsWith(keyword, position)
        && keyword.equals(take(NAME))
        && !accept(":=")) {
      return true;
    }
    position = start;
    return false;
  }

  /**
   * Takes the word only if a name follows it. The words for objects are not reserved, so {@code
   * class:} is a label and {@code x := new} a copy.
   */
  boolean acceptBeforeName(String word) {
    int start = position;
    if (acceptKeyword(word)) {
      int afterWord = position;
      if (take(NAME) != null) {
        position = afterWord;
        return true;
      }
    }
    position = start;
    return false;
  }

  String name(String what) {
    String name = take(NAME);
    if (name == null) {
      throw expected(what);
    }
    return name;
  }

  int mark() {
    return position;
  }

  void backTo(int mark) {
    position = mark;
  }

  /** The next operator, or an empty string. */
  String operator() {
    return Objects.requireNonNullElse(take(OPERATOR), "");
  }

  Optional<Operand.Constant> constant() {
    String literal = take(NUMBER);
    if (literal == null) {
      return Optional.empty();
    }
    if (literal.chars().anyMatch(c -> c == '.' || c == 'e' || c == 'E')) {
      return Optional.of(
          new Operand.Constant(Float.floatToIntBits(Float.parseFloat(literal)), true));
    }
    try {
      return Optional.of(new Operand.Constant(Integer.parseInt(literal), false));
    } catch (NumberFormatException e) {
      position -= literal.length();
      throw refusal("this integer does not fit in 32 bits");
    }
  }

  int count(String what) {
    Optional<Operand.Constant> constant = constant();
    if (constant.isEmpty() || constant.get().isFloat() || constant.get().word() < 0) {
      throw refusal("expected " + what + ", as a whole number");
    }
    return constant.get().word();
  }

  Optional<Operand.Text> string() {
    if (!accept("\"")) {
      return Optional.empty();
    }
    int start = position - 1;
    while (position < text.length()) {
      char next = text.charAt(position++);
      if (next == '"') {
        return Optional.of(new Operand.Text(Escapes.unquote(text.substring(start, position))));
      }
      if (next == '\\'
          && (position == text.length() || !Escapes.isEscape(text.charAt(position++)))) {
        throw refusal("unknown escape in a string");
      }
    }
    throw refusal("the string is not closed on its line");
  }

  Refusal expected(String what) {
    String rest =
        atEnd() ? "" : text.substring(position, Math.min(text.length(), position + 20)).strip();
    return refusal(
        "expected " + what + (rest.isEmpty() ? "" : ", but found " + Characters.describe(rest)));
  }

  Refusal refusal(String message) {
    return new Refusal(number, position + 1, message);
  }

  private @Nullable String take(Pattern pattern) {
    if (atEnd()) {
      return null;
    }
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher.group();
  }
}
