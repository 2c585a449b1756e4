package dev.lockstep.harness.compare.output;

import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Two lines are near if they are the same except for numbers and the size of their gaps. A number
 * may be off by the tolerance, or by that share of the right number if this is larger than 1.
 */
record NearNumbers(double tolerance) implements BiPredicate<String, String> {
  private static final Pattern PIECE =
      Pattern.compile(
          "([-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+)|[\\p{L}_]\\w*+|\\S");

  @Override
  public boolean test(String expected, String actual) {
    Matcher right = PIECE.matcher(expected);
    Matcher given = PIECE.matcher(actual);
    while (right.find()) {
      if (!given.find()
          || !(right.group().equals(given.group()) || isNear(right.group(1), given.group(1)))) {
        return false;
      }
    }
    return !given.find();
  }

  private boolean isNear(@Nullable String expected, @Nullable String actual) {
    if (expected == null || actual == null) {
      return false;
    }
    double right = Double.parseDouble(expected);
    return Double.isFinite(right)
        && Math.abs(right - Double.parseDouble(actual)) <= tolerance * Math.max(1, Math.abs(right));
  }
}
