package dev.lockstep.harness.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A line of output, numbered from 1. */
public record Line(int number, String text) {
  /**
   * Splits output into lines. A byte-order mark, CRLF, blanks at the end of a line and empty lines
   * at the end of the text make no difference.
   */
  public static List<Line> split(String output) {
    return split(output, true);
  }

  /** The same, for formats in which an empty line means nothing. */
  public static List<Line> nonBlank(String output) {
    return split(output, false);
  }

  private static List<Line> split(String output, boolean keepBlank) {
    List<Line> lines = new ArrayList<>();
    int start = output.startsWith("\uFEFF") ? 1 : 0;
    int length = trimmedEnd(output, start, output.length());
    for (int number = 1; start < length; number++) {
      int feed = output.indexOf('\n', start);
      int end = feed < 0 ? length : feed;
      String text = output.substring(start, trimmedEnd(output, start, end));
      if (keepBlank || !text.isEmpty()) {
        lines.add(new Line(number, text));
      }
      start = end + 1;
    }
    return lines;
  }

  private static int trimmedEnd(String text, int start, int end) {
    int at = end;
    while (at > start && " \t\r\n".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }

  /** The words between blanks. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (var rest = new StringTokenizer(text.strip(), " \t"); rest.hasMoreTokens(); ) {
      words.add(rest.nextToken());
    }
    return words;
  }
}
