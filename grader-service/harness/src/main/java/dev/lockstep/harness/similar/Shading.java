package dev.lockstep.harness.similar;

import java.util.Arrays;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;

/**
 * Says of each character whether it is in a comment, a string, a keyword or other code. C, C++,
 * Java and Python are read by RSyntaxTextArea's lexers, which accept any text, so that a stray
 * character cannot take a file out of the comparison.
 */
final class Shading {
  static final byte CODE = 0;
  static final byte COMMENT = 1;
  static final byte STRING = 2;
  static final byte KEYWORD = 3;

  /** The lexers' time grows with the square of the tokens in a line, so a longer one is split. */
  private static final int LONGEST_LINE = 10_000;

  private Shading() {}

  /** The text's lines end in a line feed alone. */
  static byte[] of(String text, Syntax syntax) {
    return switch (syntax) {
      case C -> by(new CPlusPlusTokenMaker(), text);
      case LEX -> by(new CPlusPlusTokenMaker(), withPatternsAsStrings(text));
      case JAVA -> by(new JavaTokenMaker(), text);
      case PYTHON -> by(new PythonTokenMaker(), text);
      default -> GeneralShading.of(text, syntax);
    };
  }

  private static byte[] by(TokenMaker lexer, String text) {
    char[] characters = text.toCharArray();
    byte[] shades = new byte[characters.length];
    int state = TokenTypes.NULL;
    for (int start = 0, end; start < characters.length; start = end + 1) {
      end = Math.min(endOfLine(text, start), start + LONGEST_LINE);
      var token = lexer.getTokenList(new Segment(characters, start, end - start), state, start);
      for (; token != null; token = token.getNextToken()) {
        state = token.getType();
        if (token.isPaintable()) {
          Arrays.fill(
              shades, token.getOffset(), Math.min(end, token.getEndOffset()), shadeOf(state));
        }
      }
      if (end < characters.length && shadeOf(state) == STRING) {
        shades[end] = STRING;
      }
    }
    return shades;
  }

  private static byte shadeOf(int type) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL,
          TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_DOCUMENTATION,
          TokenTypes.COMMENT_KEYWORD,
          TokenTypes.COMMENT_MARKUP,
          TokenTypes.ANNOTATION ->
          COMMENT;
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.ERROR_STRING_DOUBLE,
          TokenTypes.ERROR_CHAR ->
          STRING;
      case TokenTypes.RESERVED_WORD,
          TokenTypes.RESERVED_WORD_2,
          TokenTypes.DATA_TYPE,
          TokenTypes.LITERAL_BOOLEAN,
          TokenTypes.PREPROCESSOR ->
          KEYWORD;
      default -> CODE;
    };
  }

  /** A lex rule's pattern is not C: {@code [^/*]} would start a comment. */
  private static String withPatternsAsStrings(String text) {
    char[] masked = text.toCharArray();
    int section = 0;
    for (int start = 0, end; start < masked.length && section < 2; start = end + 1) {
      end = endOfLine(text, start);
      if (text.startsWith("%%", start)) {
        section++;
      } else if (section == 1 && "}%".indexOf(masked[start]) < 0 && !text.startsWith("/*", start)) {
        int stop = endOfPattern(text, start, end);
        Arrays.fill(masked, start, stop, 'x');
        if (stop - start > 1) {
          masked[start] = '"';
          masked[stop - 1] = '"';
        }
      }
    }
    return new String(masked);
  }

  private static int endOfPattern(String text, int start, int end) {
    char closer = 0;
    int at = start;
    for (; at < end && (closer != 0 || text.charAt(at) > ' '); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (closer != 0) {
        closer = c == closer ? 0 : closer;
      } else if (c == '"' || c == '[') {
        closer = c == '[' ? ']' : '"';
      }
    }
    return Math.min(at, end);
  }

  static int endOfLine(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
