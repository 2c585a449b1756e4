package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.source.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The places where a grammar probably does not say what its author meant. Each is reported once.
 */
final class Slips {
  private static final int MOST_TOLD = 20;
  private static final int LONGEST_QUOTE = 80;

  private record Slip(Word word, boolean mended, String rest) {}

  private final List<Slip> slips = new ArrayList<>();
  private final Set<String> spellings = new HashSet<>();

  /** The word has only one sensible reading. */
  void mended(Word word, String meaning, String advice) {
    add(new Slip(word, true, meaning + "; " + advice));
  }

  /** The word keeps its strict reading, although another is likely. */
  void doubted(Word word, String reading, String advice) {
    add(new Slip(word, false, reading + "; " + advice));
  }

  private void add(Slip slip) {
    if (spellings.add(slip.word().text() + " " + slip.rest())) {
      slips.add(slip);
    }
  }

  /** In the order of the file, and worded for a caller that reads it in the given way. */
  List<Diagnostic> warnings(Reading reading) {
    slips.sort(Comparator.comparingInt(slip -> slip.word().offset()));
    List<Diagnostic> warnings = new ArrayList<>();
    for (Slip slip : slips.subList(0, Math.min(slips.size(), MOST_TOLD))) {
      String verb = slip.mended() && reading == Reading.STRICT ? " looks like " : " is read as ";
      warnings.add(slip.word().warning(quote(slip.word().text()) + verb + slip.rest()));
    }
    if (slips.size() > MOST_TOLD) {
      String rest = "from here on, " + (slips.size() - MOST_TOLD) + " more warnings are left out";
      warnings.add(slips.get(MOST_TOLD).word().warning(rest));
    }
    return warnings;
  }

  static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return "'"
        + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text)
        + "'";
  }
}
