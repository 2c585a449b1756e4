package dev.lockstep.harness.similar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Cuts a file into tokens. Where layout has a meaning, it becomes punctuation: Python's indentation
 * becomes braces, and the end of its lines and of C's directives becomes a semicolon.
 */
final class Tokeniser {
  /** Words that can be added or removed with no effect on what a program does. */
  private static final Set<String> MODIFIERS =
      Set.of(
          ("public private protected static final const constexpr inline register volatile virtual"
                  + " override abstract explicit pub mut")
              .split(" "));

  private static final String[] ASCII =
      IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

  private final String text;
  private final Syntax syntax;
  private final byte[] shades;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Integer> indents = new ArrayDeque<>(List.of(0));
  private int line = 1;
  private int lineStart;
  private int brackets;
  private boolean startsLine = true;
  private boolean inDirective;

  private Tokeniser(String text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
    this.shades = Shading.of(text, syntax);
  }

  static List<Token> tokens(String text, Syntax syntax) {
    var tokeniser = new Tokeniser(text, syntax);
    int at = 0;
    while (at < text.length()) {
      at = tokeniser.readAt(at);
    }
    return tokeniser.tokens;
  }

  /** Returns where the next token may start. */
  private int readAt(int at) {
    char c = text.charAt(at);
    if (c == '\n') {
      endLine(at);
      return at + 1;
    }
    if (shades[at] == Shading.COMMENT || c == '\\' || (c <= ' ' || (c > '~' && !isInWord(c)))) {
      return at + 1;
    }
    if (startsLine) {
      startLine(at);
    }
    if (shades[at] == Shading.STRING) {
      if (tokens.isEmpty() || tokens.get(tokens.size() - 1).kind() != Token.Kind.STRING) {
        add(Token.Kind.STRING, "");
      }
      return at + 1;
    }
    if (isInWord(c)) {
      return readWord(at);
    }
    brackets = Math.max(0, brackets + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
    add(Token.Kind.SYMBOL, ASCII[c]);
    return at + 1;
  }

  private int readWord(int at) {
    int end = endOfWord(text, at);
    String word = text.substring(at, end);
    if (Character.isDigit(word.charAt(0))) {
      // Zero is kept apart, because "if (0)" marks dead code.
      add(Token.Kind.NUMBER, word.equals("0") ? word : "");
    } else if (shades[at] != Shading.KEYWORD || shades[end - 1] != Shading.KEYWORD) {
      add(Token.Kind.NAME, word);
    } else if (word.equals("this") && text.startsWith(".", end)) {
      return end + 1;
    } else if (word.equals("this") && text.startsWith("->", end)) {
      return end + 2;
    } else if (!MODIFIERS.contains(word)) {
      add(Token.Kind.KEYWORD, word);
    }
    return end;
  }

  private void endLine(int at) {
    boolean goesOn = shades[at] == Shading.STRING || (at > 0 && text.charAt(at - 1) == '\\');
    if (inDirective && !goesOn) {
      add(Token.Kind.SYMBOL, ";");
      inDirective = false;
    }
    startsLine |= !goesOn;
    line++;
    lineStart = at + 1;
  }

  private void startLine(int at) {
    startsLine = false;
    int column = at - lineStart;
    boolean isYaccDirective = column == 0 && text.charAt(at) == '%';
    if (syntax.language() == Syntax.C && (text.charAt(at) == '#' || isYaccDirective)) {
      inDirective = true;
    } else if (syntax.definesAtTheMargin() && column == 0) {
      add(Token.Kind.BOUNDARY, "");
    } else if (syntax == Syntax.PYTHON && brackets == 0) {
      indentTo(column);
    } else if (syntax == Syntax.SCRIPT) {
      add(Token.Kind.SYMBOL, ";");
    }
  }

  private void indentTo(int column) {
    if (column > indents.element()) {
      indents.push(column);
      add(Token.Kind.SYMBOL, "{");
      return;
    }
    add(Token.Kind.SYMBOL, ";");
    while (column < indents.element()) {
      indents.pop();
      add(Token.Kind.SYMBOL, "}");
    }
  }

  private void add(Token.Kind kind, String spelling) {
    tokens.add(new Token(kind, spelling, line));
  }

  static boolean isInWord(char c) {
    return c == '_' || c == '$' || Character.isLetterOrDigit(c);
  }

  static int endOfWord(String text, int start) {
    int end = start;
    while (end < text.length() && isInWord(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
