package dev.lockstep.compiler.source;

import java.util.StringJoiner;

/** Keeps a message readable when the input that it quotes is very long. */
public final class Messages {
  private static final int LONGEST_WORD = 200;
  private static final int LONGEST_MESSAGE = 2_000;

  private Messages() {}

  /** Long words are cut first, so that the sentence around them survives. */
  public static String shortened(String message) {
    if (message.length() <= LONGEST_WORD) {
      return message;
    }
    var words = new StringJoiner(" ");
    for (String word : message.split(" ", -1)) {
      words.add(withoutMiddle(word, LONGEST_WORD));
    }
    return withoutMiddle(words.toString(), LONGEST_MESSAGE);
  }

  private static String withoutMiddle(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, longest / 4))
        + "..."
        + text.substring(text.offsetByCodePoints(text.length(), -longest / 8));
  }
}
