package dev.lockstep.harness.files;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.Optional;

/**
 * A pattern for paths. {@code *} and {@code ?} stay within a name, {@code **} is any number of
 * folders, and {@code [a-c]} and <code>{a,b}</code> are as in a shell. It matches in linear time.
 */
public final class Glob {
  private static final String SPECIAL = "*?[{";

  /** The library recurses once for each wildcard. */
  public static final int MOST_WILDCARDS = 300;

  private final String text;
  private final Pattern pattern;

  private Glob(String text, Pattern pattern) {
    this.text = text;
    this.pattern = pattern;
  }

  /** Empty if its brackets or braces do not match, or if it has too many wildcards. */
  public static Optional<Glob> of(String text) {
    if (text.chars().filter(c -> "*{,".indexOf(c) >= 0).count() > MOST_WILDCARDS) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Glob(text, Pattern.compile(regexOf(text))));
    } catch (PatternSyntaxException e) {
      return Optional.empty();
    }
  }

  /** Text that matches only itself, for use within a pattern. */
  public static String quote(String text) {
    return text.replaceAll("[*?\\[{},]", "[$0]");
  }

  private static String regexOf(String glob) {
    var regex = new StringBuilder();
    int openBraces = 0;
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      boolean startsName = at == 0 || glob.charAt(at - 1) == '/';
      if (startsName && glob.startsWith("**/", at)) {
        regex.append("(?:[^/]+/)*");
        at += 2;
      } else if (glob.startsWith("**", at)) {
        regex.append("(?:[^/]+/)*([^/]*)");
        at++;
      } else if (c == '[') {
        int end = glob.indexOf(']', at + 2);
        String members = end < 0 ? "" : glob.substring(at + 1, end).replace("[", "\\[");
        regex.append('[').append(members.replaceFirst("^[!^]", "^/")).append(end < 0 ? "" : "]");
        at = end < 0 ? glob.length() : end;
      } else {
        openBraces += c == '{' ? 1 : 0;
        regex.append(
            switch (c) {
              case '*' -> "([^/]*)";
              case '?' -> "[^/]";
              case '{' -> "(?:";
              case '}' -> openBraces-- > 0 ? ")" : "(";
              case ',' -> openBraces > 0 ? "|" : ",";
              default -> c < 0x80 ? Pattern.quote(String.valueOf(c)) : String.valueOf(c);
            });
      }
    }
    return regex.toString();
  }

  public boolean matches(String path) {
    return pattern.matches(path);
  }

  /** Whether it matches the path, or one of the folders in which the path lies. */
  public boolean covers(String path) {
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (matches(path.substring(0, end)) || path.substring(0, end).equals(text)) {
        return true;
      }
    }
    return false;
  }

  /** The paths in a tree that it matches, in order. */
  public List<String> find(FileTree files) {
    // Each test looks for its own files, so a search of the whole folder would be quadratic.
    String start = text.substring(0, firstWildcard());
    return files.files().tailMap(start, true).keySet().stream()
        .takeWhile(path -> path.startsWith(start))
        .filter(this::matches)
        .toList();
  }

  /** What its last {@code *} matched in a path that it matches; empty if it has none. */
  public Optional<String> lastStarIn(String path) {
    var matcher = pattern.matcher(path);
    return matcher.matches() && pattern.groupCount() > 0
        ? Optional.ofNullable(matcher.group(pattern.groupCount()))
        : Optional.empty();
  }

  /** The folders before its first wildcard, such as {@code tests} for <code>tests/*.c</code>. */
  public String fixedFolder() {
    return text.substring(0, Math.max(0, text.lastIndexOf('/', firstWildcard())));
  }

  public boolean hasWildcard() {
    return firstWildcard() < text.length();
  }

  private int firstWildcard() {
    int at = 0;
    while (at < text.length() && SPECIAL.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  @Override
  public String toString() {
    return text;
  }
}
