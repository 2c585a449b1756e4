package dev.lockstep.server.submission;

import dev.lockstep.harness.text.Printable;
import java.util.List;

/** A submitted file as lines that are safe to show, or the reason why it is not shown. */
public record SourceText(List<String> lines, String omitted) {
  private static final int MAX_BYTES = 400_000;
  private static final int MAX_LINES = 6_000;
  private static final int MAX_LINE_LENGTH = 1_000;

  static SourceText of(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      return omit("It is too large to show.");
    }
    String text = Printable.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      return omit("It is not text.");
    }
    List<String> lines = text.lines().map(line -> Printable.block(line, MAX_LINE_LENGTH)).toList();
    return lines.size() > MAX_LINES
        ? omit("It has too many lines to show.")
        : new SourceText(lines, "");
  }

  private static SourceText omit(String reason) {
    return new SourceText(List.of(), reason);
  }
}
