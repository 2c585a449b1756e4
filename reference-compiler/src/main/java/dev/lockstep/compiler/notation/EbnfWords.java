package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.EmbeddedCode;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;

/** Splits an EBNF file into names, quoted terminals and marks. */
final class EbnfWords {
  private static final String MARKS = "()[]{}|*+?,;";

  private EbnfWords() {}

  static List<Word> of(Source source) {
    var in = new Cursor(source.text());
    List<Word> words = new ArrayList<>();
    while (!in.atEnd()) {
      int start = in.offset();
      if (Spellings.isBlank((char) in.peek(0))) {
        in.next();
      } else if (in.sees("(*") && !in.sees("(*|") && !in.sees("(* |") && !in.sees("(*)")) {
        in.skipBetween("(*", "*)");
      } else if (in.sees("#")) {
        in.skipToLineEnd();
      } else if (!EmbeddedCode.skipComment(in)) {
        skipWord(in, source.text());
        words.add(new Word(in.since(start), start).checkedForControls());
      }
    }
    return words;
  }

  static boolean isName(Word word) {
    String text = word.text();
    return startsName(text.codePointAt(0))
        || (text.length() > 2 && text.startsWith("<") && startsName(text.codePointAt(1)));
  }

  static boolean isQuoted(Word word) {
    return word.text().startsWith("'") || word.text().startsWith("\"");
  }

  private static void skipWord(Cursor in, String text) {
    int start = in.offset();
    int arrow = Spellings.arrowAt(text, start);
    if (arrow > 0) {
      in.moveTo(start + arrow);
    } else if (in.seesAnyOf("'\"")) {
      String quote = Character.toString(in.next());
      in.takeWhile(c -> c != '\n' && c != quote.charAt(0));
      if (!in.match(quote)) {
        throw Cursor.neverClosed(start, quote, quote);
      }
    } else if (in.seesAnyOf(MARKS)) {
      in.next();
    } else if (startsName(in.peek()) || in.sees("%empty")) {
      do {
        in.next();
      } while (startsName(in.peek()) || in.sees("'") || (in.sees("-") && startsName(in.peek(1))));
    } else if (!skipBracketedName(in)) {
      in.next();
      in.takeWhile(c -> "=<>&-/:.".indexOf(c) >= 0);
    }
  }

  /** {@code <if statement>} */
  private static boolean skipBracketedName(Cursor in) {
    int start = in.offset();
    if (in.match("<") && startsName(in.peek())) {
      in.takeWhile(c -> startsName(c) || c == ' ' || c == '-' || c == '\'');
      if (in.match(">")) {
        return true;
      }
    }
    in.moveTo(start);
    return false;
  }

  private static boolean startsName(int c) {
    return c == '_'
        || Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
