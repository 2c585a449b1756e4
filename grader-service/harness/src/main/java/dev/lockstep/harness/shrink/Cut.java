package dev.lockstep.harness.shrink;

import java.util.Comparator;
import java.util.List;

/** A range of text, and what takes its place. */
record Cut(int start, int end, String replacement) {
  Cut(int start, int end) {
    this(start, end, "");
  }

  /** Of cuts that overlap, the one that starts first wins. */
  static String apply(String text, List<Cut> cuts) {
    var result = new StringBuilder();
    int at = 0;
    for (Cut cut : cuts.stream().sorted(Comparator.comparingInt(Cut::start)).toList()) {
      if (cut.start >= at && cut.end >= cut.start) {
        result.append(text, at, cut.start).append(cut.replacement);
        at = cut.end;
      }
    }
    return result.append(text, at, text.length()).toString();
  }
}
