package dev.lockstep.harness.compare.grammar;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.notation.Spellings;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two annotated grammars are equal when one becomes the other by renaming its states. */
public final class AnnotationComparison implements Comparison {
  /** {@code X@p} */
  private record Annotated(String symbol, String state) {
    @Override
    public String toString() {
      return symbol + "@" + state;
    }
  }

  /** The right sides of each left side, by their symbols without the states. */
  private record Rules(
      Annotated start, Map<Annotated, Map<List<String>, List<Annotated>>> rightSides) {}

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion.asWritten(question);
    Rules expected = OutputReader.readReference(AnnotationComparison::read, reference);
    return output -> judge(expected, read(output));
  }

  private static Rules read(String output) throws MalformedException {
    Map<Annotated, Map<List<String>, List<Annotated>>> rules = new LinkedHashMap<>();
    for (Line line : Line.nonBlank(output)) {
      List<String> words = line.words();
      if (words.size() < 2 || !Spellings.isArrow(words.get(1))) {
        throw new MalformedException(line, "a rule such as 'E@0 -> E@0 +@1 T@4 | T@0'");
      }
      var alternatives =
          rules.computeIfAbsent(annotated(words.get(0), line), first -> new LinkedHashMap<>());
      for (List<String> alternative : GrammarQuestion.splitAtBars(words.subList(2, words.size()))) {
        List<Annotated> right = new ArrayList<>();
        for (String word : alternative) {
          if (!Spellings.isEmptyString(word)) {
            right.add(annotated(word, line));
          }
        }
        List<Annotated> earlier =
            alternatives.put(right.stream().map(Annotated::symbol).toList(), right);
        if (earlier != null && !earlier.equals(right)) {
          throw new MalformedException(line, "one copy of each production for each state");
        }
      }
    }
    if (rules.isEmpty()) {
      throw new MalformedException(new Line(1, ""), "a rule for the start symbol");
    }
    return new Rules(rules.keySet().iterator().next(), rules);
  }

  private static Annotated annotated(String word, Line line) throws MalformedException {
    int at = word.lastIndexOf('@');
    if (at < 1 || at == word.length() - 1) {
      throw new MalformedException(line, "SYMBOL@STATE, not " + Printable.quote(word));
    }
    return new Annotated(word.substring(0, at), word.substring(at + 1));
  }

  /** Walks through both from their start symbols, and pairs the states as it meets them. */
  private static Judgement judge(Rules expected, Rules actual) {
    Map<String, String> theirs =
        new HashMap<>(Map.of(expected.start().state(), actual.start().state()));
    Set<String> used = new HashSet<>(theirs.values());
    Set<Annotated> met = new HashSet<>(List.of(expected.start()));
    Deque<Annotated> pending = new ArrayDeque<>(met);
    Map<Annotated, Map<List<String>, List<Annotated>>> left =
        new LinkedHashMap<>(actual.rightSides());
    while (!pending.isEmpty()) {
      Annotated model = pending.remove();
      var own = new Annotated(model.symbol(), requireNonNull(theirs.get(model.state())));
      var wanted = requireNonNull(expected.rightSides().get(model));
      var found = left.remove(own);
      if (found == null || !found.keySet().equals(wanted.keySet())) {
        String sides = spell(wanted);
        return GrammarQuestion.wrong(
            "productions",
            own + " should have one copy of each of these: " + sides + ".",
            picture(own + " -> " + sides, found == null ? null : own + " -> " + spell(found)));
      }
      for (List<Annotated> right : wanted.values()) {
        List<Annotated> copy =
            requireNonNull(found.get(right.stream().map(Annotated::symbol).toList()));
        for (int i = 0; i < right.size(); i++) {
          String state = copy.get(i).state();
          if (!theirs.containsKey(right.get(i).state()) && used.add(state)) {
            theirs.put(right.get(i).state(), state);
          }
          String paired = theirs.get(right.get(i).state());
          if (!state.equals(paired)) {
            String rule =
                own + " -> " + copy.stream().map(Annotated::toString).collect(joining(" "));
            String where =
                paired == null ? "a new state, and not in " + state : "your state " + paired;
            return GrammarQuestion.wrong(
                "state",
                "In " + rule + ", symbol " + (i + 1) + " should be read in " + where + ".",
                picture(
                    right.get(i).symbol() + "@" + (paired == null ? "(a new state)" : paired),
                    copy.get(i).toString()));
          }
          if (expected.rightSides().containsKey(right.get(i)) && met.add(right.get(i))) {
            pending.add(right.get(i));
          }
        }
      }
    }
    if (left.isEmpty()) {
      return Judgement.PASSED;
    }
    var extra = left.entrySet().iterator().next();
    return GrammarQuestion.wrong(
        "extra",
        "There should be no rule for " + extra.getKey() + ".",
        picture(null, extra.getKey() + " -> " + spell(extra.getValue())));
  }

  private static String spell(Map<List<String>, List<Annotated>> rightSides) {
    return rightSides.keySet().stream()
        .map(right -> right.isEmpty() ? "ε" : String.join(" ", right))
        .collect(joining(" | "));
  }

  private static Difference picture(@Nullable String wanted, @Nullable String given) {
    var row =
        new Difference.Row(
            wanted == null ? null : Printable.line(wanted),
            given == null ? null : Printable.line(given),
            true);
    return new Difference.Lines(List.of(row), null);
  }
}
