package VC.lang;

/**
 * Lets the compiler print floats as {@link System} does, without adding to that class's methods.
 */
public final class Floats {
  private Floats() {}

  public static String format(float value) {
    return System.format(value);
  }
}
