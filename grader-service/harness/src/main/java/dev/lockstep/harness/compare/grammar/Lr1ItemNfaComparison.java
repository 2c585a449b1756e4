package dev.lockstep.harness.compare.grammar;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.grammar.Grammar;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The NFA of LR(1) items accepts the same prefixes whatever its lookaheads are. So it is marked by
 * its states' items: each state that can be reached must lead to the right items.
 */
public final class Lr1ItemNfaComparison implements Comparison {
  private static final String FORM =
      "'start STATE', FROM SYMBOL TO, or a state's item, such as 'item 3 E -> E • + T, $'";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    var reader = new ItemReader(test.grammar());
    Text model = OutputReader.readReference(output -> Text.read(output, reader, test), reference);
    var expected = new Cells();
    model.edges().rows().forEach(state -> model.addMoves(state, expected));
    return output -> judge(model.itemOf(model.start()), expected, Text.read(output, reader, test));
  }

  private static Judgement judge(String startItem, Cells expected, Text actual) {
    String given = actual.itemOf(actual.start());
    if (!given.equals(startItem)) {
      var row = new Difference.Row(Printable.line(startItem), Printable.line(given), true);
      return GrammarQuestion.wrong(
          "start",
          "The start state's item should be [%s], but yours is [%s].".formatted(startItem, given),
          new Difference.Lines(List.of(row), null));
    }
    List<String> queue = new ArrayList<>(List.of(actual.start()));
    Set<String> seen = new HashSet<>(queue);
    for (int next = 0; next < queue.size(); next++) {
      String state = queue.get(next);
      Judgement judgement = judgeState(state, expected, actual);
      if (!judgement.passed()) {
        return judgement;
      }
      for (String symbol : actual.edges().columns(state)) {
        actual.edges().get(state, symbol).stream().filter(seen::add).forEach(queue::add);
      }
    }
    return Judgement.PASSED;
  }

  private static Judgement judgeState(String state, Cells expected, Text actual) {
    String item = actual.itemOf(state);
    var wanted = new Cells();
    for (String symbol : expected.columns(item)) {
      expected.get(item, symbol).forEach(target -> wanted.add(item, symbol, target));
    }
    var given = new Cells();
    actual.addMoves(state, given);
    List<Cells.Entry> missing = wanted.notIn(given);
    List<Cells.Entry> wrong = missing.isEmpty() ? given.notIn(wanted) : missing;
    if (wrong.isEmpty()) {
      return Judgement.PASSED;
    }
    Cells.Entry move = wrong.get(0);
    String rule =
        move.column().equals(Grammar.EPSILON)
            ? "[A -> α • X β, t] has an ε-transition to [X -> • γ, u] exactly when u is in FIRST(β t)."
            : "A transition on a symbol moves the dot past that symbol, and keeps the lookahead.";
    String message =
        "State %s, [%s], should %shave a transition on %s to [%s]. %s"
            .formatted(
                Printable.line(state),
                item,
                missing.isEmpty() ? "not " : "",
                move.column(),
                Printable.line(move.value()),
                rule);
    return GrammarQuestion.wrong(
        missing.isEmpty() ? "extra" : "missing",
        message,
        Cells.picture(wanted, given, item, move.column(), "; ", List.of()));
  }

  /** The NFA as it was printed. Every state that it names has an item. */
  private record Text(String start, Map<String, String> items, Cells edges) {
    static Text read(String output, ItemReader reader, GrammarQuestion test)
        throws MalformedException {
      List<Line> lines = Line.nonBlank(output);
      Map<String, String> items = new HashMap<>();
      List<Line> others = new ArrayList<>();
      for (Line line : lines) {
        List<String> words = line.words();
        if (words.size() > 3 && words.get(0).equals("item")) {
          String item =
              reader
                  .lr1(words.subList(2, words.size()))
                  .orElseThrow(() -> new MalformedException(line, FORM));
          if (!items.computeIfAbsent(words.get(1), state -> item).equals(item)) {
            throw new MalformedException(line, "only one item for each state");
          }
        } else if (!words.isEmpty() && !words.get(0).equals("accept")) {
          others.add(line);
        }
      }
      String start = null;
      var edges = new Cells();
      for (Line line : others) {
        List<String> words = line.words();
        if (words.size() == 2 && words.get(0).equals("start")) {
          if (start != null && !start.equals(words.get(1))) {
            throw new MalformedException(line, "only one start state");
          }
          start = withItem(words.get(1), items, line);
        } else if (words.size() == 3 && isLabel(words.get(1), test.grammar())) {
          edges.add(
              withItem(words.get(0), items, line),
              test.spell(words.subList(1, 2)),
              withItem(words.get(2), items, line));
        } else {
          throw new MalformedException(line, FORM);
        }
      }
      if (start == null) {
        throw new MalformedException(
            lines.isEmpty() ? new Line(1, "") : lines.get(0), "a line 'start STATE'");
      }
      return new Text(start, items, edges);
    }

    private static boolean isLabel(String word, Grammar grammar) {
      return Spellings.isEmptyString(word) || grammar.symbol(word).isPresent();
    }

    private static String withItem(String state, Map<String, String> items, Line line)
        throws MalformedException {
      if (!items.containsKey(state)) {
        throw new MalformedException(
            line, "a line 'item %s A -> α • β, t' for this state".formatted(Printable.line(state)));
      }
      return state;
    }

    String itemOf(String state) {
      return requireNonNull(items.get(state));
    }

    /** A state's edges, with items in place of the states' names. */
    void addMoves(String state, Cells moves) {
      for (String symbol : edges.columns(state)) {
        edges.get(state, symbol).forEach(to -> moves.add(itemOf(state), symbol, itemOf(to)));
      }
    }
  }
}
