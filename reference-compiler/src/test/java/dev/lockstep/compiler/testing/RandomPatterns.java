package dev.lockstep.compiler.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random expressions over a, b and c, in the syntax that lex and java.util.regex share. */
public final class RandomPatterns {
  private static final List<String> ATOMS =
      List.of("a", "b", "c", "a", "b", "[ab]", "[^a]", "[a-c]", ".", "\\n", "\\x61", "[^b\\n]");
  private static final List<String> REPEATS =
      List.of("*", "+", "?", "{2}", "{1,3}", "{2,}", "{0,2}");

  private RandomPatterns() {}

  public static String pattern(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> ATOMS.get(random.nextInt(ATOMS.size()));
      case 1, 2 -> pattern(random, depth - 1) + pattern(random, depth - 1);
      case 3 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")";
      default ->
          "(" + pattern(random, depth - 1) + ")" + REPEATS.get(random.nextInt(REPEATS.size()));
    };
  }

  /** Every string of these characters up to a length, the shorter first. */
  public static List<String> allStrings(String characters, int maxLength) {
    List<String> strings = new ArrayList<>(List.of(""));
    for (int i = 0; strings.get(i).codePoints().count() < maxLength; i++) {
      for (int codePoint : characters.codePoints().toArray()) {
        strings.add(strings.get(i) + Character.toString(codePoint));
      }
    }
    return strings;
  }
}
