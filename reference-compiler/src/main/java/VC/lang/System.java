package VC.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Input and output. It keeps no state, so one JVM can run many programs in turn. */
@SuppressWarnings("JavaLangClash") // VC compilers emit calls to this very name.
public final class System {
  private static final RoundingMode[] NEAREST_FIRST = {
    RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP
  };

  private System() {}

  /** The input of TINY and C-Minus: the next word, with no prompt. */
  public static int readInt() throws IOException {
    int next = java.lang.System.in.read();
    while (next >= 0 && next <= ' ') {
      next = java.lang.System.in.read();
    }
    return Integer.parseInt(word(next, false));
  }

  public static int getInt() throws IOException {
    int value = Integer.parseInt(ask("Enter an integer: "));
    putStringLn("You have entered " + value + ".");
    return value;
  }

  public static float getFloat() throws IOException {
    float value = Float.parseFloat(ask("Enter a float: "));
    putStringLn("You have entered " + format(value) + ".");
    return value;
  }

  public static void putInt(int value) {
    putString(Integer.toString(value));
  }

  public static void putIntLn(int value) {
    putStringLn(Integer.toString(value));
  }

  public static void putFloat(float value) {
    putString(format(value));
  }

  public static void putFloatLn(float value) {
    putStringLn(format(value));
  }

  public static void putBool(boolean value) {
    putString(Boolean.toString(value));
  }

  public static void putBoolLn(boolean value) {
    putStringLn(Boolean.toString(value));
  }

  public static void putString(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    java.lang.System.out.write(bytes, 0, bytes.length);
  }

  public static void putStringLn(String text) {
    putString(text + "\n");
  }

  public static void putLn() {
    putString("\n");
  }

  /**
   * The fewest digits that read back as the same float. {@link Float#toString} does this only from
   * Java 19 on, and a grade must not depend on the Java version.
   */
  static String format(float value) {
    if (value == 0 || !Float.isFinite(value)) {
      return Float.toString(value);
    }
    BigDecimal decimal = shortestDecimal(Math.abs(value)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    boolean plain = exponent >= -3 && exponent < 7;
    String digits = (plain ? decimal : decimal.movePointLeft(exponent)).toPlainString();
    String point = digits.contains(".") ? "" : ".0";
    return (value < 0 ? "-" : "") + digits + point + (plain ? "" : "E" + exponent);
  }

  private static BigDecimal shortestDecimal(float value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 2; ; digits++) {
      for (RoundingMode mode : NEAREST_FIRST) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Float.parseFloat(rounded.toString()) == value) {
          return rounded;
        }
      }
    }
  }

  /** Prompts, and returns the first word of the next line. */
  private static String ask(String prompt) throws IOException {
    putString(prompt);
    java.lang.System.out.flush();
    int next = java.lang.System.in.read();
    while (next >= 0 && next <= ' ' && next != '\n') {
      next = java.lang.System.in.read();
    }
    return word(next, true);
  }

  private static String word(int first, boolean dropRestOfLine) throws IOException {
    StringBuilder word = new StringBuilder();
    int next = first;
    for (; next > ' '; next = java.lang.System.in.read()) {
      word.append((char) next);
    }
    while (dropRestOfLine && next >= 0 && next != '\n') {
      next = java.lang.System.in.read();
    }
    return word.toString();
  }
}
