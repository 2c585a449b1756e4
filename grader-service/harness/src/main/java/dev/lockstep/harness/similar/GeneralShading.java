package dev.lockstep.harness.similar;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@link Shading} of a language of which only the comments and common keywords are known. */
final class GeneralShading {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("and begin break case catch class const continue data def default define do done elif"
                  + " else elsif end enum esac false fi final fn for fun func function if impl"
                  + " import in interface lambda let loop match mut new nil not null of open or"
                  + " override package private protected pub public rec return self static struct"
                  + " switch then this throw trait true try type use val var when where while with")
              .split(" "));

  /** The longest is an escape, such as {@code '\x7f'}. */
  private static final Pattern CHARACTER = Pattern.compile("'(?:[^'\\\\\n]|\\\\.[^'\n]{0,8})'");

  /** What starts a comment to the end of the line, and what surrounds a longer one. */
  private record Comments(String line, String open, String close) {}

  private GeneralShading() {}

  static byte[] of(String text, Syntax syntax) {
    Comments comments =
        switch (syntax) {
          case ML -> new Comments("//", "(*", "*)");
          case HASKELL -> new Comments("--", "{-", "-}");
          case LISP -> new Comments(";", "#|", "|#");
          case SCRIPT -> new Comments("#", "\n=begin", "\n=end");
          default -> new Comments("//", "/*", "*/");
        };
    byte[] shades = new byte[text.length()];
    // A quote alone is a lifetime in Rust, a type variable in ML, and a quotation in Lisp.
    Matcher character = CHARACTER.matcher(text);
    for (int at = 0, end; at < text.length(); at = end) {
      char c = text.charAt(at);
      byte shade = Shading.CODE;
      end = at + 1;
      if (text.startsWith(comments.open(), at)) {
        int close = text.indexOf(comments.close(), at + comments.open().length());
        end = close < 0 ? text.length() : close + comments.close().length();
        shade = Shading.COMMENT;
      } else if (text.startsWith(comments.line(), at)) {
        end = Shading.endOfLine(text, at);
        shade = Shading.COMMENT;
      } else if (c == '"') {
        end = endOfString(text, at);
        shade = Shading.STRING;
      } else if (c == '\'' && character.region(at, text.length()).lookingAt()) {
        end = character.end();
        shade = Shading.STRING;
      } else if (Tokeniser.isInWord(c)) {
        end = Tokeniser.endOfWord(text, at);
        shade = KEYWORDS.contains(text.substring(at, end)) ? Shading.KEYWORD : Shading.CODE;
      }
      Arrays.fill(shades, at, end, shade);
    }
    return shades;
  }

  /** At the end of its line at the latest, so that a quote that is misread costs little. */
  private static int endOfString(String text, int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, text.length());
  }
}
