package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Splits a {@code .bnf} file into lines of words, without its comments and blank lines. */
final class BnfLines {
  /** Opens a block of attribute equations, which is one word whatever it holds. */
  static final String ANNOTATION = "{:";

  private final String text;
  private final Consumer<Diagnostic> warnings;
  private final List<List<Word>> lines = new ArrayList<>();
  private List<Word> line = new ArrayList<>();
  private int at;

  private BnfLines(String text, Consumer<Diagnostic> warnings) {
    this.text = text;
    this.warnings = warnings;
  }

  static List<List<Word>> of(Source source, Consumer<Diagnostic> warnings) {
    return new BnfLines(source.text(), warnings).split();
  }

  private List<List<Word>> split() {
    while (at < text.length()) {
      if (text.charAt(at) == '\n') {
        endLine();
        at++;
      } else if (Spellings.isBlank(text.charAt(at))) {
        at++;
      } else if (text.startsWith("/*", at)) {
        skipBlockComment();
      } else if (text.startsWith("//", at) || startsHashComment()) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else {
        line.add(word().checkedForControls());
      }
    }
    endLine();
    return lines;
  }

  private void endLine() {
    if (line.isEmpty()) {
      return;
    }
    for (int i = 0; i + 2 < line.size(); i++) {
      Word word = line.get(i);
      if (word.is("#") && !line.get(i + 1).is("|") && !line.get(i + 2).is("|")) {
        warnings.accept(
            word.warning("this '#' is read as a terminal; to start a comment here, use '//'"));
      }
    }
    lines.add(line);
    line = new ArrayList<>();
  }

  /**
   * Textbooks also use # as a terminal, so after a word it must have a wide gap before it to start
   * a comment.
   */
  private boolean startsHashComment() {
    if (text.charAt(at) != '#') {
      return false;
    }
    if (line.isEmpty()) {
      return true;
    }
    boolean setApart = at - line.get(line.size() - 1).end() > 1 || text.charAt(at - 1) == '\t';
    int next = at + 1;
    while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
      next++;
    }
    return setApart && next < text.length() && text.charAt(next) != '\n';
  }

  private void skipBlockComment() {
    var in = new Cursor(text, at, text.length());
    in.skipBetween("/*", "*/");
    at = in.offset();
  }

  /** The arrow after a left side needs no spaces around it. Nor does the bar that opens a line. */
  private Word word() {
    int start = at;
    boolean arrowMayCome = line.isEmpty() || (line.size() == 1 && !line.get(0).is("|"));
    if (arrowMayCome && Spellings.arrowAt(text, at) > 0) {
      at += Spellings.arrowAt(text, at);
    } else if (text.startsWith(ANNOTATION, at)) {
      var in = new Cursor(text, at, text.length());
      in.skipBetween(ANNOTATION, ":}");
      at = in.offset();
    } else if (line.isEmpty() && text.charAt(at) == '|') {
      at++;
    } else {
      boolean quoted = text.charAt(at) == '\'' || text.charAt(at) == '"';
      while (at < text.length()
          && !Spellings.isBlank(text.charAt(at))
          && (quoted || !line.isEmpty() || Spellings.arrowAt(text, at) == 0)) {
        at++;
      }
    }
    return new Word(text.substring(start, at), start);
  }
}
