package dev.lockstep.harness.shrink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts in a regular expression or a lex file that bring in no notation that was not there. */
final class PatternCuts {
  private static final int LONGEST_WINDOW = 4;

  /** An escape, a class, a string, a count, or any other character. */
  private static final Pattern PIECE =
      Pattern.compile(
          "\\\\(?:x\\p{XDigit}{1,2}|[0-7]{1,3}|.)|\\[\\^?]?(?:\\[:\\w+:]|\\\\.|[^]\\n])*+]|\"(?:\\\\.|[^\"\\n])*+\"|\\{[0-9,]+}|.");

  private PatternCuts() {}

  /** A group becomes the whole, loses its parentheses or becomes a letter; then pieces go. */
  static List<Cut> inExpression(String text) {
    List<Cut> pieces =
        PIECE.matcher(text).results().map(piece -> new Cut(piece.start(), piece.end())).toList();
    List<Cut> cuts = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (Cut piece : pieces) {
      if (text.charAt(piece.start()) == '(') {
        open.push(piece.start());
      } else if (text.charAt(piece.start()) == ')' && !open.isEmpty()) {
        int start = open.pop();
        String inside = text.substring(start + 1, piece.start());
        cuts.add(new Cut(0, text.length(), inside + "\n"));
        List.of("", "a", inside).forEach(standIn -> cuts.add(new Cut(start, piece.end(), standIn)));
      }
    }
    cuts.addAll(TextCuts.halvings(pieces));
    cuts.addAll(TextCuts.windows(pieces, LONGEST_WINDOW));
    pieces.forEach(piece -> cuts.add(new Cut(piece.start(), piece.end(), "a")));
    return cuts;
  }

  /** Whole lines, each of which is a definition or a rule in the files that courses set. */
  static List<Cut> inLexFile(String text) {
    return TextCuts.halvings(TextCuts.lines(text));
  }
}
