package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For the phases that print one fact per line, in any order: {@code SLR(1): no}, {@code E.val:
 * inherited} or {@code E.val = 3}. Whatever follows the first word after a colon is not marked.
 */
public final class FactComparison implements Comparison {
  private static final Pattern FACT =
      Pattern.compile("\\s*+([^:=]++)(?::\\s*+(\\w++)(.*)|=\\s*+(.++))");
  private static final Pattern FLOAT =
      Pattern.compile("-?\\d{1,400}(?=[.eE])(\\.\\d{0,400})?([eE][-+]?\\d{1,3})?");
  private static final double TOLERANCE = 1e-9;

  /** Marked only if they are given: {@code classify} asks for the five parsing classes. */
  private static final Set<String> OPTIONAL = Set.of("left-linear", "right-linear");

  private record Fact(String value, String reason) {}

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    for (Symbol terminal : test.grammar().terminals()) {
      if (question.phase().equals("classify") && test.grammar().precedenceOf(terminal) != null) {
        throw new UnfitTestException(
            0, "the grammar's class depends on whether its precedence declarations are used");
      }
    }
    if (question.phase().equals("evaluate")) {
      ParseComparison.refuseConflicts(test);
      if (!test.option("--show").orElse("root").equals("root")) {
        throw new UnfitTestException(
            0, "only the root's attributes can be marked; leave out --show");
      }
    }
    return question.phase().equals("evaluate") ? key(reference, wordsOf(question)) : key(reference);
  }

  /** The values in the input, and what the equations write as words or in quotes. */
  private static Set<String> wordsOf(Question question) {
    String equations = question.source().text().replaceAll("(?m)#.*|[\\w$']++\\.\\w++", " ");
    Stream<String> inEquations =
        Pattern.compile("(?s)\\{:.*?:}")
            .matcher(equations)
            .results()
            .flatMap(block -> Pattern.compile("\\W++").splitAsStream(block.group()));
    Stream<String> inInput =
        Pattern.compile("\\s++")
            .splitAsStream(Printable.decode(question.stdin()))
            .map(word -> word.substring(word.indexOf('=') + 1));
    return Stream.concat(inEquations, inInput).collect(Collectors.toSet());
  }

  static OutputKey key(Answer reference) throws UnfitTestException {
    return key(reference, Set.of());
  }

  private static OutputKey key(Answer reference, Set<String> givenWords) throws UnfitTestException {
    Map<String, List<Fact>> expected = OutputReader.readReference(FactComparison::read, reference);
    return output -> judge(expected, read(output), new FreshNames(givenWords));
  }

  private static Map<String, List<Fact>> read(String output) throws MalformedException {
    Map<String, List<Fact>> facts = new LinkedHashMap<>();
    for (Line line : Line.nonBlank(output)) {
      Matcher parts = FACT.matcher(line.text());
      if (!parts.matches()) {
        throw new MalformedException(
            line, "NAME: ANSWER, such as 'SLR(1): no', or ATTRIBUTE = VALUE");
      }
      Fact fact =
          parts.group(2) == null
              ? new Fact(parts.group(4), "")
              : new Fact(
                  parts.group(2).toLowerCase(Locale.ROOT).replace("ized", "ised"), parts.group(3));
      facts.computeIfAbsent(parts.group(1).strip(), name -> new ArrayList<>()).add(fact);
    }
    return facts;
  }

  private static Judgement judge(
      Map<String, List<Fact>> expected, Map<String, List<Fact>> actual, FreshNames names) {
    for (Map.Entry<String, List<Fact>> entry : expected.entrySet()) {
      String name = entry.getKey();
      Fact wanted = entry.getValue().get(0);
      if (!actual.containsKey(name) && !OPTIONAL.contains(name)) {
        return wrong(name, wanted.value(), null, "There is no line for " + name + ".");
      }
      for (Fact given : actual.getOrDefault(name, List.of())) {
        if (names.appliesTo(wanted.value())) {
          Judgement code = names.judge(name, wanted.value(), given.value());
          if (!code.passed()) {
            return code;
          }
        } else if (!same(wanted.value(), given.value())) {
          String message =
              "For %s you gave %s, but the answer is %s%s."
                  .formatted(
                      name,
                      Printable.quote(given.value()),
                      Printable.quote(wanted.value()),
                      wanted.reason());
          return wrong(name, wanted.value(), given.value(), message);
        }
      }
    }
    for (Map.Entry<String, List<Fact>> entry : actual.entrySet()) {
      if (!expected.containsKey(entry.getKey())) {
        String message = "There should be no line for " + Printable.quote(entry.getKey()) + ".";
        return wrong(entry.getKey(), null, entry.getValue().get(0).value(), message);
      }
    }
    return Judgement.PASSED;
  }

  /** Languages print floats differently, but an int is not a float. */
  private static boolean same(String wanted, String given) {
    if (!FLOAT.matcher(wanted).matches() || !FLOAT.matcher(given).matches()) {
      return wanted.equals(given);
    }
    double exact = Double.parseDouble(wanted);
    return Math.abs(exact - Double.parseDouble(given)) <= TOLERANCE * Math.abs(exact);
  }

  private static Judgement wrong(
      String name, @Nullable String wanted, @Nullable String given, String message) {
    var row =
        new Difference.Row(
            wanted == null ? null : Printable.line(name + ": " + wanted),
            given == null ? null : Printable.line(name + ": " + given),
            true);
    return GrammarQuestion.wrong(
        wanted == null ? "extra" : name, message, new Difference.Lines(List.of(row), null));
  }
}
