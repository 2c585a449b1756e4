package dev.lockstep.harness.feature;

import java.util.Set;

/** Spreads a program that is written on one line over several, with indents. */
public final class Layout {
  private final StringBuilder text = new StringBuilder();
  private int depth;
  private boolean atLineStart = true;

  private Layout() {}

  /**
   * Uses the words between spaces, so the braces of a block must stand alone, and those of a list
   * must not: {@code { int a[] = {1, 2}; }}.
   */
  public static String of(String oneLine, LanguageFeatures language) {
    Set<String> openers = language.blockOpeners();
    Set<String> closers = language.blockClosers();
    Layout layout = new Layout();
    int parentheses = 0;
    for (String word : oneLine.strip().split(" +", -1)) {
      if (closers.contains(word)) {
        layout.depth = Math.max(0, layout.depth - 1);
        layout.atLineStart = true;
      }
      layout.write(word);
      parentheses += word.replace(")", "").length() - word.replace("(", "").length();
      layout.depth += openers.contains(word) ? 1 : 0;
      layout.atLineStart =
          openers.contains(word) || word.equals("}") || (word.endsWith(";") && parentheses <= 0);
    }
    return layout.text.substring(1);
  }

  private void write(String word) {
    text.append(atLineStart ? "\n" + "  ".repeat(depth) : " ").append(word);
  }
}
