package dev.lockstep.compiler.attribute;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;

/** The value of an attribute, which prints as it would be written in an equation. */
public sealed interface Value {
  /** A 64-bit integer. */
  record Int(long value) implements Value {
    @Override
    public String toString() {
      return Long.toString(value);
    }
  }

  /** A finite double, shown to 15 digits and always with a point. */
  record Real(double value) implements Value {
    @Override
    public String toString() {
      String digits =
          new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
      return digits.contains(".") ? digits : digits + ".0";
    }
  }

  /** A string. */
  record Text(String value) implements Value {
    @Override
    public String toString() {
      return '"' + value + '"';
    }
  }

  /** True or false. */
  record Truth(boolean value) implements Value {
    @Override
    public String toString() {
      return Boolean.toString(value);
    }
  }

  /** A temporary or a label that {@code newtemp} or {@code newlabel} has made. */
  record Fresh(String name) implements Value {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A list of instructions, each spelt as its operation and operands between spaces. */
  record Instructions(List<String> list) implements Value {
    @Override
    public String toString() {
      return "[" + String.join("; ", list) + "]";
    }
  }

  /** The number that a word spells, as a float if it is too large for an integer; or the word. */
  static Value of(String word) {
    if (word.matches("-?[0-9]{1,300}") && new BigInteger(word).bitLength() < Long.SIZE) {
      return new Int(Long.parseLong(word));
    }
    return word.matches("-?[0-9]{1,300}(\\.[0-9]+)?")
        ? new Real(Double.parseDouble(word))
        : new Text(word);
  }
}
