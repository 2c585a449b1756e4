package dev.lockstep.harness.assignment;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the patterns that RE2/J cannot compile in reasonable time and memory. */
final class PatternLimits {
  private static final Pattern COUNT = Pattern.compile("(\\)?)\\{(?:\\d*+,)?(\\d{1,4}),?}");
  private static final double MOST_REPEATS = 2_000;
  private static final double MOST_INSTRUCTIONS = 50_000;
  private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z]*i");
  private static final Pattern CHARACTER = Pattern.compile("(?s)\\\\x\\{0*(\\p{XDigit}{1,6})}|.");
  private static final int FIRST_ENDLESS = 0x1C80;
  private static final int LAST_ENDLESS = 0x1C88;

  private PatternLimits() {}

  /** Bounds how far counted repeats, such as <code>(a{99}){99}</code>, expand. */
  static boolean isTooLarge(String pattern) {
    double groups = 1;
    double single = 1;
    double length = pattern.length();
    for (Matcher count = COUNT.matcher(pattern); count.find(); ) {
      int times = Math.max(1, Integer.parseInt(count.group(2)));
      if (count.group(1).isEmpty()) {
        single = Math.max(single, times);
        length += times;
      } else {
        groups *= times;
      }
    }
    return groups * single > MOST_REPEATS || groups * length > MOST_INSTRUCTIONS;
  }

  /**
   * RE2/J 1.8 goes through a letter's other cases until it comes back to that letter. For nine old
   * Cyrillic letters it never does, whether they stand alone or lie in a range.
   */
  static boolean foldsCaseForever(String pattern) {
    if (!IGNORES_CASE.matcher(pattern).find()) {
      return false;
    }
    int[] characters =
        CHARACTER.matcher(pattern).results().mapToInt(PatternLimits::codePointOf).toArray();
    for (int at = 0; at < characters.length; at++) {
      int low = at >= 2 && characters[at - 1] == '-' ? characters[at - 2] : characters[at];
      if (characters[at] >= FIRST_ENDLESS && Math.min(low, characters[at]) <= LAST_ENDLESS) {
        return true;
      }
    }
    return false;
  }

  private static int codePointOf(MatchResult character) {
    return character.group(1) == null
        ? character.group().codePointAt(0)
        : Integer.parseInt(character.group(1), 16);
  }
}
