package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.regex.CharSyntax;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.EmbeddedCode;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.List;

/**
 * The tokens of a yacc or Bison file, up to its second {@code %%}. Each block of code is one token.
 */
final class YaccTokens {
  enum Kind {
    NAME,
    CHARACTER,
    STRING,
    NUMBER,
    DIRECTIVE,
    CODE,

    /** {@code <type>} */
    TAG,

    /** One of {@code : | ; =}, or {@code %%}. */
    MARK,
    END
  }

  /** A literal's word is its one canonical spelling, which has no blanks. */
  record Token(Kind kind, Word word) {
    boolean isSymbol() {
      return kind == Kind.NAME || kind == Kind.CHARACTER || kind == Kind.STRING;
    }
  }

  private final Cursor in;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  YaccTokens(String text) {
    in = new Cursor(text);
    int sections = 0;
    for (skipIgnored(); !in.atEnd(); skipIgnored()) {
      if (in.sees("%%") && ++sections == 2) {
        break;
      }
      tokens.add(token());
    }
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).word().offset();
    tokens.add(new Token(Kind.END, new Word("", end)));
  }

  Token peek() {
    return tokens.get(next);
  }

  Token take() {
    return tokens.get(peek().kind() == Kind.END ? next : next++);
  }

  boolean sees(Kind kind) {
    return peek().kind() == kind;
  }

  boolean match(String spelling) {
    boolean seen = peek().word().is(spelling);
    next += seen ? 1 : 0;
    return seen;
  }

  /** A semicolon between rules is optional, so only the colon shows that a rule starts. */
  boolean seesRuleHead() {
    return sees(Kind.NAME) && tokens.get(next + 1).word().is(":");
  }

  RejectedException expected(String what) {
    String found = sees(Kind.END) ? "the end of the grammar" : "'" + peek().word().text() + "'";
    return peek().word().syntaxError("expected " + what + ", but found " + found);
  }

  /** Blanks, comments, prologues and the {@code [names]} that only actions care about. */
  private void skipIgnored() {
    while (true) {
      if (in.sees("%{")) {
        skipPrologue();
      } else if (in.peek() == '[') {
        in.skipBetween("[", "]");
      } else if (!in.atEnd() && (in.peek() == ',' || Spellings.isBlank((char) in.peek(0)))) {
        in.next();
      } else if (!EmbeddedCode.skipComment(in)) {
        return;
      }
    }
  }

  private void skipPrologue() {
    int start = in.offset();
    while (!in.match("%}")) {
      if (in.atEnd()) {
        throw Cursor.neverClosed(start, "%{", "%}");
      }
      EmbeddedCode.skipPiece(in);
    }
  }

  private Token token() {
    int start = in.offset();
    if (in.match("_(")) {
      Token translatable = literal();
      in.match(")");
      return translatable;
    }
    if (in.seesAnyOf("'\"")) {
      return literal();
    }
    if (in.match("%?") || in.peek() == '{') {
      in.skipAnyOf(" \t\n");
      EmbeddedCode.skipBlock(in);
      return new Token(Kind.CODE, new Word("{", start));
    }
    Kind kind = skipToken();
    return new Token(kind, new Word(in.since(start), start));
  }

  private Kind skipToken() {
    int start = in.offset();
    if (in.match("%%")) {
      return Kind.MARK;
    }
    int first = in.next();
    if (":|;=".indexOf(first) >= 0) {
      return Kind.MARK;
    }
    if (first == '<') {
      skipTag(start);
      return Kind.TAG;
    }
    if (first != '%' && (first == '-' || !isNamePart(first))) {
      throw in.errorSince(start, "unexpected '" + in.since(start) + "'; a literal needs quotes");
    }
    in.takeWhile(YaccTokens::isNamePart);
    return first == '%' ? Kind.DIRECTIVE : Character.isDigit(first) ? Kind.NUMBER : Kind.NAME;
  }

  private void skipTag(int start) {
    for (int depth = 1; depth > 0; ) {
      if (in.atEnd()) {
        throw Cursor.neverClosed(start, "<", ">");
      }
      int c = in.match("->") ? '-' : in.next();
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
  }

  private Token literal() {
    int start = in.offset();
    if (!in.seesAnyOf("'\"")) {
      throw in.error("expected a string");
    }
    String quote = Character.toString(in.next());
    var spelling = new StringBuilder(quote);
    int length = 0;
    for (; !in.match(quote); length++) {
      if (in.atLineEnd()) {
        throw Cursor.neverClosed(start, quote, quote);
      }
      spelling.append(CharSet.spell(CharSyntax.character(in), quote + "\\"));
    }
    if (quote.equals("'") && length != 1) {
      throw in.errorSince(start, "single quotes hold one character; for more, use double quotes");
    }
    Kind kind = quote.equals("'") ? Kind.CHARACTER : Kind.STRING;
    return new Token(kind, new Word(spelling + quote, start));
  }

  private static boolean isNamePart(int c) {
    return c == '_' || c == '.' || c == '-' || (c < 128 && Character.isLetterOrDigit(c));
  }
}
