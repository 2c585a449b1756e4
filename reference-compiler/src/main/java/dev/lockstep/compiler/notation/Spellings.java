package dev.lockstep.compiler.notation;

import java.util.List;
import java.util.Set;

/** The ways in which people write the marks that BNF and EBNF share. */
public final class Spellings {
  private static final List<String> ARROWS = List.of("::=", "-->", "->", "→", "⟶");
  private static final Set<String> EMPTY =
      Set.of("ε", "ϵ", "epsilon", "Epsilon", "EPSILON", "eps", "%empty");

  private Spellings() {}

  /** Whether a word means the empty string. */
  public static boolean isEmptyString(String word) {
    return EMPTY.contains(word);
  }

  public static boolean isArrow(String word) {
    return ARROWS.contains(word);
  }

  /** The length of the arrow at this offset, or 0. */
  static int arrowAt(String text, int offset) {
    for (String arrow : ARROWS) {
      if (text.startsWith(arrow, offset)) {
        return arrow.length();
      }
    }
    return 0;
  }

  /** White space, with the no-break and zero-width kinds that come with text pasted from slides. */
  public static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }
}
