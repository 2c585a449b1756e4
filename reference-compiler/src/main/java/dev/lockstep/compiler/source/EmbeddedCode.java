package dev.lockstep.compiler.source;

/** Steps over the C, C++ or Java in a lex or yacc file, whose strings and comments hide braces. */
public final class EmbeddedCode {
  private EmbeddedCode() {}

  /** Moves past the {@code {...}} that comes next. */
  public static void skipBlock(Cursor in) {
    int start = in.offset();
    int depth = 0;
    do {
      if (in.atEnd()) {
        throw Cursor.neverClosed(start, "{", "}");
      }
      depth += skipPiece(in);
    } while (depth > 0);
  }

  /** Moves past a comment, a literal or one character, and returns the change in brace depth. */
  public static int skipPiece(Cursor in) {
    if (skipComment(in) || skipLiteral(in)) {
      return 0;
    }
    int c = in.next();
    return c == '{' ? 1 : c == '}' ? -1 : 0;
  }

  public static boolean skipComment(Cursor in) {
    if (in.peek() != '/') {
      return false;
    }
    if (in.sees("/*")) {
      in.skipBetween("/*", "*/");
      return true;
    }
    if (in.sees("//")) {
      in.skipToLineEnd();
      return true;
    }
    return false;
  }

  /** Moves past a string or character literal. One that is never closed ends with its line. */
  public static boolean skipLiteral(Cursor in) {
    int quote = in.peek();
    if (quote != '"' && quote != '\'') {
      return false;
    }
    in.next();
    while (!in.atLineEnd()) {
      int c = in.next();
      if (c == quote) {
        break;
      }
      if (c == '\\') {
        in.next();
      }
    }
    return true;
  }
}
