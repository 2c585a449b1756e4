package dev.lockstep.compiler.jvm;

import java.util.HashSet;
import java.util.Set;

/**
 * Counts what the assembler will put in the constant pool, since the assembler does not report an
 * overflow.
 */
final class ConstantPool {
  /** The format's 65,535, minus room for the class's own names. */
  private static final int MAX_ENTRIES = 65_000;

  private static final int LONGEST_TEXT = 65_000;

  private final Set<String> seen = new HashSet<>();
  private int entries;

  /** A field or a method takes a reference, a name-and-type, a name and a descriptor. */
  void member(String reference) {
    add(reference, reference.length(), 4);
  }

  void number(String literal) {
    add(literal, 0, 1);
  }

  void string(String value) {
    add('"' + value, value.chars().map(c -> c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum(), 2);
  }

  private void add(String key, int bytes, int count) {
    if (bytes > LONGEST_TEXT) {
      throw new TooLarge("it has a name or a string of more than " + LONGEST_TEXT + " bytes");
    }
    entries += seen.add(key) ? count : 0;
    if (entries > MAX_ENTRIES) {
      throw new TooLarge("with it, the class has more than " + MAX_ENTRIES + " constants");
    }
  }
}
