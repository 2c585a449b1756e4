package dev.lockstep.harness.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Ways to cut a text that know nothing of its language. */
final class TextCuts {
  private static final Pattern LINE = Pattern.compile("[^\n]*+\n|[^\n]++");
  private static final Pattern WORD = Pattern.compile("\\w++|\\S");
  private static final Pattern CHARACTER = Pattern.compile("(?s).");

  private TextCuts() {}

  static List<Cut> lines(String text) {
    return pieces(LINE, text);
  }

  /** Names, numbers and single marks: near enough to tokens in any language. */
  static List<Cut> words(String text) {
    return pieces(WORD, text);
  }

  static List<Cut> characters(String text) {
    return pieces(CHARACTER, text);
  }

  private static List<Cut> pieces(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> new Cut(match.start(), match.end()))
        .toList();
  }

  /** Runs of pieces: each half, then each quarter, and so on down to each one. */
  static List<Cut> halvings(List<Cut> pieces) {
    List<Cut> cuts = new ArrayList<>();
    for (int length = Integer.highestOneBit(pieces.size()); length >= 1; length /= 2) {
      for (int from = 0; from < pieces.size(); from += length) {
        int last = Math.min(from + length, pieces.size()) - 1;
        cuts.add(new Cut(pieces.get(from).start(), pieces.get(last).end()));
      }
    }
    return cuts;
  }

  /** Every run of up to the given number of pieces, the longest first. */
  static List<Cut> windows(List<Cut> pieces, int longest) {
    List<Cut> cuts = new ArrayList<>();
    for (int length = longest; length >= 1; length--) {
      for (int from = 0; from + length <= pieces.size(); from++) {
        cuts.add(new Cut(pieces.get(from).start(), pieces.get(from + length - 1).end()));
      }
    }
    return cuts;
  }
}
