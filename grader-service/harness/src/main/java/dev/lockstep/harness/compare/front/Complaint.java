package dev.lockstep.harness.compare.front;

import dev.lockstep.harness.text.Line;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An error that a compiler reported, as {@code [FILE:]LINE[:COL]: KIND error: message}.
 *
 * @param line 0 where it is not known; an unknown kind or message is empty
 * @param column 1 where it was left out
 */
public record Complaint(int line, int column, String kind, String message) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?is)\\s*+(?:(?!\\d++:)[^\\s:]++:\\s?+)?(\\d{1,9}+)(?::(\\d{1,9}+))?:\\s*+"
              + "(lexical|syntax|semantic)\\s++error\\b:?\\s*+(.*)");
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[\\d;]*+m");

  /** Whatever else is on standard error is ignored. */
  public static Optional<Complaint> first(String stderr) {
    return stream(stderr).findFirst();
  }

  static List<Complaint> all(String stderr) {
    return stream(stderr).toList();
  }

  public static String withoutColours(String text) {
    return COLOUR.matcher(text).replaceAll("");
  }

  private static Stream<Complaint> stream(String stderr) {
    return Line.nonBlank(withoutColours(stderr)).stream()
        .map(line -> FORM.matcher(line.text()))
        .filter(Matcher::matches)
        .map(
            parts ->
                new Complaint(
                    Integer.parseInt(parts.group(1)),
                    parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)),
                    parts.group(3).toLowerCase(Locale.ROOT),
                    parts.group(4)));
  }
}
