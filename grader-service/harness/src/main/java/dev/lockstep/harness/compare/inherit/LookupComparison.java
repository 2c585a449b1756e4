package dev.lockstep.harness.compare.inherit;

import dev.lockstep.compiler.inherit.Hierarchy;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line for each query, in any order. What follows the word {@code ambiguous} is not marked, since
 * any two of the candidates would show it.
 */
public final class LookupComparison implements Comparison {
  private static final String AMBIGUOUS = "ambiguous";
  private static final String NOT_FOUND = "not found";
  private static final Pattern ANSWER =
      Pattern.compile(
          "(\\w++) (?:(\\w++) ?:: ?)?(\\w++) ?: ?((\\w++) ?:: ?(\\w++)|not found|ambiguous\\b.*+)");
  private static final String FORM =
      "CLASS NAME: and then OWNER::NAME, 'ambiguous' or 'not found', such as 'Both g: Base1::g'";

  /** A name in a class. The qualifier is empty if it has none. */
  private record Query(String from, String qualifier, String member) {
    /** Where the search for the member starts. */
    String start() {
      return qualifier.isEmpty() ? from : qualifier;
    }

    @Override
    public String toString() {
      return from + " " + (qualifier.isEmpty() ? "" : qualifier + "::") + member;
    }
  }

  /** One line. Its meaning is the part that is marked, and its owner is null unless it has one. */
  private record Found(Query query, String meaning, @Nullable String owner, String inFull) {}

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    var classes = new Hierarchy(question.source());
    Map<Query, Found> expected = new LinkedHashMap<>();
    OutputReader.readReference(LookupComparison::read, reference)
        .forEach(found -> expected.put(found.query(), found));
    if (expected.isEmpty()) {
      throw new UnfitTestException(
          0, "it asks for no name; put lines of CLASS NAME in its .in file");
    }
    return output -> judge(classes, expected, read(output));
  }

  private static List<Found> read(String output) throws MalformedException {
    List<Found> answers = new ArrayList<>();
    for (Line line : Line.nonBlank(output)) {
      Matcher parts = ANSWER.matcher(String.join(" ", line.words()));
      if (!parts.matches()) {
        throw new MalformedException(line, FORM);
      }
      var query =
          new Query(parts.group(1), parts.group(2) == null ? "" : parts.group(2), parts.group(3));
      String owner = parts.group(5);
      String meaning =
          owner != null
              ? owner + "::" + parts.group(6)
              : parts.group(4).equals(NOT_FOUND) ? NOT_FOUND : AMBIGUOUS;
      answers.add(new Found(query, meaning, owner, parts.group(4)));
    }
    return answers;
  }

  private static Judgement judge(
      Hierarchy classes, Map<Query, Found> expected, List<Found> actual) {
    Set<Query> answered = new HashSet<>();
    for (Found given : actual) {
      Found wanted = expected.get(given.query());
      if (wanted == null) {
        return wrong("extra", "The input does not ask for " + quote(given) + ".", null, given);
      }
      if (!wanted.meaning().equals(given.meaning())) {
        String message =
            "For %s you gave %s, but it is %s.%s"
                .formatted(
                    quote(given),
                    Printable.quote(given.meaning()),
                    Printable.line(wanted.inFull()),
                    Printable.line(reason(classes, wanted, given)));
        return wrong(wanted.owner() == null ? wanted.meaning() : "member", message, wanted, given);
      }
      answered.add(given.query());
    }
    return expected.values().stream()
        .filter(wanted -> !answered.contains(wanted.query()))
        .findFirst()
        .map(
            wanted -> wrong("missing", "There is no line for " + quote(wanted) + ".", wanted, null))
        .orElse(Judgement.PASSED);
  }

  private static String reason(Hierarchy classes, Found wanted, Found given) {
    Query query = wanted.query();
    String right = wanted.owner();
    String claimed = given.owner();
    if (!classes.isOrInherits(query.from(), query.start())) {
      return " " + query.start() + " is not an ancestor of " + query.from() + ".";
    }
    if (claimed != null && !classes.declares(claimed, query.member())) {
      return " " + claimed + " does not declare " + query.member() + ".";
    }
    if (claimed != null && !classes.isOrInherits(query.start(), claimed)) {
      return " The search starts at " + query.start() + ", and never reaches " + claimed + ".";
    }
    if (right == null) {
      return wanted.meaning().equals(AMBIGUOUS)
          ? " Every parent class is searched, and no parent has priority."
          : " Neither " + query.start() + " nor any ancestor declares " + query.member() + ".";
    }
    return right.equals(claimed)
        ? ""
        : (" %s declares %s, which hides that name in its ancestors. "
                + "No other path from %s finds the name.")
            .formatted(right, query.member(), query.start());
  }

  private static String quote(Found found) {
    return Printable.quote(found.query().toString());
  }

  private static Judgement wrong(
      String way, String message, @Nullable Found wanted, @Nullable Found given) {
    var row = new Difference.Row(shown(wanted), shown(given), true);
    return Judgement.wrong(message, new Difference.Lines(List.of(row), null)).by(way);
  }

  private static @Nullable String shown(@Nullable Found found) {
    return found == null ? null : Printable.line(found.query() + ": " + found.inFull());
  }
}
