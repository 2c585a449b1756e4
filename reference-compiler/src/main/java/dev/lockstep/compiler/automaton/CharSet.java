package dev.lockstep.compiler.automaton;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of Unicode code points. Immutable. */
public final class CharSet {
  /** One past the last code point. */
  public static final int LIMIT = Character.MAX_CODE_POINT + 1;

  public static final CharSet EMPTY = new CharSet(new int[0]);
  public static final CharSet ALL = range(0, LIMIT - 1);

  /** Ascending. Each pair is a range's first member and the first code point past it. */
  private final int[] bounds;

  private CharSet(int[] bounds) {
    this.bounds = bounds;
  }

  public static CharSet of(int codePoint) {
    return range(codePoint, codePoint);
  }

  public static CharSet range(int first, int last) {
    return new CharSet(new int[] {first, last + 1});
  }

  public static CharSet union(List<CharSet> sets) {
    int count = 0;
    for (CharSet set : sets) {
      count += set.rangeCount();
    }
    long[] ranges = new long[count];
    for (CharSet set : sets) {
      for (int i = 0; i < set.rangeCount(); i++) {
        ranges[--count] = (long) set.first(i) << 32 | (set.last(i) + 1);
      }
    }
    Arrays.sort(ranges);
    var merged = new IntList();
    for (long range : ranges) {
      int first = (int) (range >> 32);
      if (merged.isEmpty() || first > merged.last()) {
        merged.add(first);
        merged.add((int) range);
      } else {
        merged.add(Math.max(merged.removeLast(), (int) range));
      }
    }
    return new CharSet(merged.toArray());
  }

  public CharSet plus(CharSet other) {
    return union(List.of(this, other));
  }

  public CharSet minus(CharSet other) {
    return complement().plus(other).complement();
  }

  public CharSet intersection(CharSet other) {
    return minus(other.complement());
  }

  public CharSet complement() {
    var gaps = new IntList();
    int next = 0;
    for (int i = 0; i <= rangeCount(); i++) {
      int end = i < rangeCount() ? first(i) : LIMIT;
      if (next < end) {
        gaps.add(next);
        gaps.add(end);
      }
      next = i < rangeCount() ? last(i) + 1 : LIMIT;
    }
    return new CharSet(gaps.toArray());
  }

  /** With both cases of each ASCII letter, since flex ignores case only for ASCII. */
  public CharSet ignoringCase() {
    List<CharSet> parts = new ArrayList<>(List.of(this));
    for (int lower = 'a'; lower <= 'z'; lower++) {
      int upper = Character.toUpperCase(lower);
      if (contains(lower) != contains(upper)) {
        parts.add(of(contains(lower) ? upper : lower));
      }
    }
    return union(parts);
  }

  public boolean contains(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  public int rangeCount() {
    return bounds.length / 2;
  }

  public int first(int range) {
    return bounds[2 * range];
  }

  public int last(int range) {
    return bounds[2 * range + 1] - 1;
  }

  /** A member to show to a person: a letter, a digit or at least visible, if there is one. */
  int example() {
    for (CharSet wanted : List.of(range('a', 'z'), range('0', '9'), range('!', '~'))) {
      CharSet common = intersection(wanted);
      if (!common.isEmpty()) {
        return common.first(0);
      }
    }
    return first(0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharSet set && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds);
  }

  /** In lex notation, without blanks: one character, an escape, or a class. */
  @Override
  public String toString() {
    if (rangeCount() == 1 && first(0) == last(0)) {
      return spell(first(0), "\\[.ε");
    }
    if (isEmpty() || equals(ALL)) {
      return (isEmpty() ? "[^" : "[") + "\\x00-\\x{10ffff}]";
    }
    boolean negated = contains(LIMIT - 1);
    CharSet listed = negated ? complement() : this;
    var text = new StringBuilder(negated ? "[^" : "[");
    for (int i = 0; i < listed.rangeCount(); i++) {
      text.append(spell(listed.first(i), "\\[]^-"));
      if (listed.last(i) > listed.first(i)) {
        text.append(listed.last(i) > listed.first(i) + 1 ? "-" : "");
        text.append(spell(listed.last(i), "\\[]^-"));
      }
    }
    return text.append(']').toString();
  }

  /** A character as lex writes it, escaped if it is invisible or among {@code special}. */
  public static String spell(int codePoint, String special) {
    int control = "\n\t\r".indexOf(codePoint);
    if (control >= 0) {
      return "\\" + "ntr".charAt(control);
    }
    if (isInvisible(codePoint)) {
      String hex = Integer.toHexString(codePoint);
      return codePoint > 0xFF ? "\\x{" + hex + "}" : (codePoint < 0x10 ? "\\x0" : "\\x") + hex;
    }
    return (special.indexOf(codePoint) >= 0 ? "\\" : "") + Character.toString(codePoint);
  }

  /** A string as lex writes it, in quotes. */
  public static String quote(String text) {
    return text.codePoints().mapToObj(c -> spell(c, "\"\\")).collect(joining("", "\"", "\""));
  }

  private static boolean isInvisible(int codePoint) {
    int type = Character.getType(codePoint);
    return Character.isSpaceChar(codePoint)
        || type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE;
  }
}
