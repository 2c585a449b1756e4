package dev.lockstep.harness.bug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.automaton.Minimisation;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.display.AutomatonView;
import dev.lockstep.compiler.display.Format;
import dev.lockstep.compiler.regex.CharSyntax;
import dev.lockstep.compiler.regex.Regex;
import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.regex.Thompson;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Typical bugs in reading regular expressions, in minimising, and in running a scanner. */
final class AutomatonBugs {
  private AutomatonBugs() {}

  static List<Bug> all() {
    return List.of(
        misreading(
            "plus-as-star",
            "r+ also matches the empty string",
            repeat(1, Regex.Repeat.UNBOUNDED, 0, Regex.Repeat.UNBOUNDED)),
        misreading(
            "optional-repeats", "r? keeps the loop of r*", repeat(0, 1, 0, Regex.Repeat.UNBOUNDED)),
        misreading(
            "count-is-exact",
            "r{m,n} matches exactly m times",
            regex ->
                regex instanceof Regex.Repeat r && r.max() > 1
                    ? new Regex.Repeat(r.body(), r.min(), r.min())
                    : regex),
        misreading(
            "dot-matches-newline",
            "'.' matches a line end",
            regex ->
                regex.equals(new Regex.Chars(CharSyntax.NOT_NEWLINE))
                    ? new Regex.Chars(CharSet.ALL)
                    : regex),
        misreading(
            "negation-skips-newline",
            "[^a] does not match a line end",
            regex ->
                regex instanceof Regex.Chars chars && chars.set().contains(CharSet.LIMIT - 1)
                    ? new Regex.Chars(chars.set().intersection(CharSyntax.NOT_NEWLINE))
                    : regex),
        misreading("bar-binds-tightly", "ab|cd is read as a(b|c)d", AutomatonBugs::withTightBar),
        new Bug(
            "not-minimised",
            "equivalent states are not merged",
            Set.of("min-dfa"),
            Set.of("re"),
            question -> Reference.answer("dfa", question)),
        new Bug(
            "last-rule-wins",
            "between matches of one length, the later rule is taken",
            Set.of("scan"),
            Set.of("l"),
            AutomatonBugs::withRulesReversed),
        new Bug(
            "line-count-at-token-end",
            "a token that spans lines gets the number of its last line",
            Set.of("scan"),
            Set.of("l"),
            AutomatonBugs::withLinesAtEnds));
  }

  /** Builds the right automaton, for the expression with a change made at every node. */
  private static Bug misreading(String name, String description, UnaryOperator<Regex> change) {
    return new Bug(
        name,
        description,
        Set.of("nfa", "dfa", "min-dfa"),
        Set.of("re"),
        question -> {
          Regex regex = rewrite(RegexParser.read(question.source(), warning -> {}), change);
          var out = new ByteArrayOutputStream();
          AutomatonView.of(Minimisation.of(SubsetConstruction.of(Thompson.nfaOf(regex))))
              .print(Format.PLAIN, new PrintStream(out, true, UTF_8));
          return Answer.done(out.toString(UTF_8));
        });
  }

  private static Regex rewrite(Regex regex, UnaryOperator<Regex> change) {
    UnaryOperator<List<Regex>> each =
        parts -> parts.stream().map(part -> rewrite(part, change)).toList();
    if (regex instanceof Regex.Sequence sequence) {
      return change.apply(new Regex.Sequence(each.apply(sequence.parts())));
    }
    if (regex instanceof Regex.Choice choice) {
      return change.apply(new Regex.Choice(each.apply(choice.options())));
    }
    return change.apply(
        regex instanceof Regex.Repeat r
            ? new Regex.Repeat(rewrite(r.body(), change), r.min(), r.max())
            : regex);
  }

  private static UnaryOperator<Regex> repeat(int min, int max, int wrongMin, int wrongMax) {
    return regex ->
        regex instanceof Regex.Repeat r && r.min() == min && r.max() == max
            ? new Regex.Repeat(r.body(), wrongMin, wrongMax)
            : regex;
  }

  private static Regex withTightBar(Regex regex) {
    if (!(regex instanceof Regex.Choice choice)) {
      return regex;
    }
    List<Regex> joined = new ArrayList<>();
    for (Regex option : choice.options()) {
      List<Regex> parts =
          option instanceof Regex.Sequence s && !s.parts().isEmpty() ? s.parts() : List.of(option);
      joined.add(
          joined.isEmpty()
              ? parts.get(0)
              : new Regex.Choice(List.of(joined.remove(joined.size() - 1), parts.get(0))));
      joined.addAll(parts.subList(1, parts.size()));
    }
    return new Regex.Sequence(joined);
  }

  /**
   * For files with a rule a line. A last rule for any character stays last, as a student would
   * notice.
   */
  private static Answer withRulesReversed(Question question) {
    List<String> lines = new ArrayList<>(question.source().text().lines().toList());
    int first = lines.indexOf("%%") + 1;
    long count = lines.stream().skip(first).takeWhile(line -> !line.matches("%%|\\.\\s.*")).count();
    Collections.reverse(lines.subList(first, first + (int) count));
    return Reference.answer(
        question.withInput(String.join("\n", lines).getBytes(UTF_8), question.stdin()));
  }

  private static Answer withLinesAtEnds(Question question) {
    return Reference.edited(
        question,
        tokens ->
            tokens.map(
                token -> {
                  int colon = token.indexOf(':');
                  int spanned = token.split("\\\\n", -1).length - 1;
                  return (Integer.parseInt(token.substring(0, colon)) + spanned)
                      + token.substring(colon);
                }));
  }
}
