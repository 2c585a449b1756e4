package dev.lockstep.harness.generate;

import java.util.List;
import java.util.Random;

/** Regular expressions over a few letters, with no more parentheses than they need. */
final class RegexGenerator implements Generator {
  private static final List<String> LETTERS = List.of("a", "b", "c", "a", "b");
  private static final List<String> OTHER_ATOMS =
      List.of("[ab]", "[a-c]", "[^a]", "[^bc]", ".", "\\n", "\\*", "\"ab\"");
  private static final List<String> REPEATS =
      List.of("*", "*", "+", "+", "?", "?", "{2}", "{1,2}", "{2,}");

  private static final int CHOICE = 0;
  private static final int SEQUENCE = 1;
  private static final int ATOM = 2;

  @Override
  public Generated generate(Random random, Request request) {
    return new Generated(expression(random, 2 + random.nextInt(7), CHOICE, true) + "\n", "");
  }

  /** A pattern for a lex rule, where ε would be a letter. */
  static String pattern(Random random, int size) {
    return expression(random, size, CHOICE, false);
  }

  /** The level says how tightly the surroundings bind. */
  private static String expression(Random random, int size, int level, boolean epsilon) {
    if (size == 1) {
      List<String> atoms = random.nextInt(4) == 0 ? OTHER_ATOMS : LETTERS;
      return epsilon && level == CHOICE && random.nextInt(8) == 0
          ? "ε"
          : atoms.get(random.nextInt(atoms.size()));
    }
    int left = 1 + random.nextInt(size - 1);
    int form = random.nextInt(7);
    int own = form < 2 ? CHOICE : SEQUENCE;
    String text =
        form < 5
            ? expression(random, left, own, epsilon)
                + (own == CHOICE ? "|" : "")
                + expression(random, size - left, own, epsilon)
            : expression(random, size - 1, ATOM, epsilon)
                + REPEATS.get(random.nextInt(REPEATS.size()));
    return own < level ? "(" + text + ")" : text;
  }
}
