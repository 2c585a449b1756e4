package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Pairs the temporaries and labels of the reference's code with those of a student's. Each name
 * must match exactly one name on the other side, in every attribute.
 */
final class FreshNames {
  private static final Pattern FRESH = Pattern.compile("[tL]\\d++");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$.%@#][^\\s\"]*+");

  private final Set<String> given;
  private final Map<String, String> theirs = new HashMap<>();
  private final Map<String, String> ours = new HashMap<>();

  /** The words of the input and of the grammar mean themselves, and are never fresh. */
  FreshNames(Set<String> given) {
    this.given = given;
  }

  /** Whether a value of the reference's is code or a fresh name. */
  boolean appliesTo(String value) {
    return isList(value) || isFresh(value);
  }

  Judgement judge(String attribute, String expected, String actual) {
    if (isList(expected) != isList(actual)) {
      String message =
          attribute
              + (isList(expected)
                  ? " should be a list of instructions in brackets."
                  : " should be one name.");
      return GrammarQuestion.wrong("form", message, null);
    }
    List<List<String>> wanted = instructions(expected);
    List<List<String>> found = instructions(actual);
    List<Difference.Row> rows = new ArrayList<>();
    for (int i = 0; i < Math.max(wanted.size(), found.size()); i++) {
      boolean same = i < wanted.size() && i < found.size() && pair(wanted.get(i), found.get(i));
      String right = i < wanted.size() ? inTheirNames(wanted.get(i)) : null;
      String own = i < found.size() ? Printable.line(String.join(" ", found.get(i))) : null;
      rows.add(new Difference.Row(right, own, !same));
      if (!same) {
        String place = isList(expected) ? "Instruction " + (i + 1) + " of " + attribute : attribute;
        String message =
            right == null
                ? place + " should not be there."
                : place
                    + " should be '"
                    + right
                    + "' (using your names), but is "
                    + (own == null ? "missing." : "'" + own + "'.");
        return GrammarQuestion.wrong(
            "code",
            message,
            new Difference.Lines(List.copyOf(rows.subList(Math.max(0, i - 3), i + 1)), null));
      }
    }
    return Judgement.PASSED;
  }

  private boolean pair(List<String> wanted, List<String> found) {
    return wanted.size() == found.size()
        && IntStream.range(0, wanted.size()).allMatch(i -> pair(wanted.get(i), found.get(i)));
  }

  private boolean pair(String wanted, String found) {
    if (!isFresh(wanted)) {
      return wanted.equals(found);
    }
    if (!theirs.containsKey(wanted)
        && !ours.containsKey(found)
        && !given.contains(found)
        && NAME.matcher(found).matches()) {
      theirs.put(wanted, found);
      ours.put(found, wanted);
    }
    return found.equals(theirs.get(wanted));
  }

  private String inTheirNames(List<String> words) {
    return Printable.line(
        words.stream()
            .map(word -> isFresh(word) ? theirs.getOrDefault(word, "<a new name>") : word)
            .collect(joining(" ")));
  }

  private boolean isFresh(String word) {
    return FRESH.matcher(word).matches() && !given.contains(word);
  }

  private static boolean isList(String value) {
    return value.startsWith("[") && value.endsWith("]");
  }

  private static List<List<String>> instructions(String value) {
    String inside = isList(value) ? value.substring(1, value.length() - 1) : value;
    return Pattern.compile(";")
        .splitAsStream(inside)
        .filter(text -> !text.isBlank())
        .map(text -> new Line(1, text).words())
        .toList();
  }
}
