package dev.lockstep.harness.assignment;

import static java.util.Objects.requireNonNullElse;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** Reads facts from the comments in a test, and takes those comments out of it. */
final class CommentRules {
  private static final List<String> FILES = List.of("stdoutFile", "stdinFile");
  private static final List<String> KEYS =
      Stream.of(List.of("match"), Facts.INPUTS, Facts.ANSWERS, FILES)
          .flatMap(List::stream)
          .toList();
  private static final java.util.regex.Pattern VARIABLE =
      java.util.regex.Pattern.compile("\\$(?:(\\d|LINE)|\\{(\\d{1,2}|LINE)})");

  private record Rule(Settings settings, Pattern match, Map<String, String> templates) {}

  /** One fact, and the line of the comment that states it. */
  record Stated(String key, String value, int line) {}

  /** A test's text without its comments, and what they said. */
  record Stripped(String text, List<Stated> facts) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Set<Settings> matched = new HashSet<>();

  CommentRules(Settings expect) {
    for (Settings rule :
        expect.has("comments") ? expect.sections("comments", KEYS) : List.<Settings>of()) {
      rule.verbatim("match");
      Pattern match = rule.pattern("match");
      Map<String, String> templates = new LinkedHashMap<>();
      rule.keys().stream()
          .filter(key -> !key.equals("match"))
          .forEach(key -> templates.put(key, rule.verbatim(key)));
      Stream.of("rejected", "skip").forEach(key -> rule.flag(key, false));
      if (match != null) {
        int errorsBefore = rule.problems().count();
        templates.forEach((key, template) -> checkGroups(rule, key, template, match));
        if (rule.problems().count() == errorsBefore) {
          rules.add(new Rule(rule, match, templates));
        }
      }
    }
  }

  private static void checkGroups(Settings rule, String key, String template, Pattern match) {
    VARIABLE
        .matcher(template)
        .results()
        .map(CommentRules::nameOf)
        .filter(name -> !name.equals("LINE") && Integer.parseInt(name) > match.groupCount())
        .forEach(
            name ->
                rule.blame(
                    key, "'" + key + "' uses $" + name + ", but the pattern has no such group"));
  }

  private static String nameOf(MatchResult variable) {
    return requireNonNullElse(variable.group(1), variable.group(2));
  }

  boolean giveAnswers() {
    return rules.stream()
        .flatMap(rule -> rule.templates().keySet().stream())
        .anyMatch(key -> Facts.ANSWERS.contains(key.replace("File", "")));
  }

  Stripped strip(String text) {
    if (rules.isEmpty()) {
      return new Stripped(text, List.of());
    }
    var rest = new StringBuilder();
    List<Stated> facts = new ArrayList<>();
    int number = 0;
    for (String whole : text.split("(?<=\n)|(?<=\r)(?!\n)", -1)) {
      number++;
      String line = whole.replace("\n", "").replace("\r", "");
      rest.append(withoutComment(line, number, facts)).append(whole, line.length(), whole.length());
    }
    return new Stripped(rest.toString(), facts);
  }

  private String withoutComment(String line, int number, List<Stated> facts) {
    // A byte-order mark must not keep a pattern that starts with ^ from the first line.
    int start = number == 1 && line.startsWith("\uFEFF") ? 1 : 0;
    for (Rule rule : rules) {
      Matcher comment = rule.match().matcher(line.substring(start));
      // Text that was copied from a web page has no-break spaces, which look like any others.
      if (!line.isEmpty()
          && (comment.find()
              || (line.contains("\u00a0")
                  && comment.reset(line.substring(start).replace('\u00a0', ' ')).find()))) {
        matched.add(rule.settings());
        rule.templates()
            .forEach(
                (key, template) ->
                    facts.add(new Stated(key, filled(template, comment, number), number)));
        return line.substring(0, start + comment.start()) + line.substring(start + comment.end());
      }
    }
    return line;
  }

  private static String filled(String template, Matcher comment, int line) {
    return VARIABLE
        .matcher(template)
        .replaceAll(
            variable ->
                java.util.regex.Matcher.quoteReplacement(
                    nameOf(variable).equals("LINE")
                        ? String.valueOf(line)
                        : requireNonNullElse(
                            comment.group(Integer.parseInt(nameOf(variable))), "")));
  }

  /** Call once every test has been read. */
  void noteUnused() {
    for (Rule rule : rules) {
      int line = rule.settings().lineOf("match");
      String note =
          "the pattern "
              + Printable.quote(rule.match().pattern())
              + " has no effect, because no line of any test reaches it.";
      if (matched.contains(rule.settings())) {
        rule.settings().problems().ruleOut(line, note);
      } else {
        rule.settings().problems().note(line, note);
      }
    }
  }
}
