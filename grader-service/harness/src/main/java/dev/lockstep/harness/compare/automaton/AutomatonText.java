package dev.lockstep.harness.compare.automaton;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.automaton.Edge;
import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.notation.Spellings;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An automaton as it was printed. Its states have whatever names their author gave them. */
final class AutomatonText {
  private static final String FORM =
      "'start STATE', 'accept STATE...' or FROM SYMBOL TO, such as '0 a 1'";
  private static final int MOST_STATES_DRAWN = 16;
  private static final int MOST_EDGES_DRAWN = 60;

  private final Labels labels;
  private final Nfa nfa = new Nfa();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  AutomatonText(String output, Labels labels) throws MalformedException {
    this.labels = labels;
    List<Line> lines = Line.nonBlank(output);
    Line start =
        lines.stream()
            .filter(AutomatonText::isStart)
            .findFirst()
            .orElseThrow(
                () ->
                    new MalformedException(
                        lines.isEmpty() ? new Line(1, "") : lines.get(0), "a line 'start STATE'"));
    number(start.words().get(1));
    for (Line line : lines) {
      List<String> words = line.words();
      if (isStart(line)) {
        if (number(words.get(1)) != nfa.start()) {
          throw new MalformedException(line, "only one start state");
        }
      } else if (!words.isEmpty() && words.get(0).equals("accept")) {
        words.stream().skip(1).forEach(name -> nfa.accept(number(name), 0));
      } else {
        transition(line, words);
      }
    }
  }

  private static boolean isStart(Line line) {
    List<String> words = line.words();
    return words.size() == 2 && words.get(0).equals("start");
  }

  /** The label is all between the two states, since a class may have a space in it. */
  private void transition(Line line, List<String> words) throws MalformedException {
    if (words.size() < 3) {
      throw new MalformedException(line, FORM);
    }
    String from = words.get(0);
    String to = words.get(words.size() - 1);
    String text = line.text().strip();
    String between = text.substring(from.length(), text.length() - to.length());
    // A backslash is an ordinary character, unless an extra space follows it. Then it escapes that
    // space.
    String label = between.trim().equals("\\") && between.endsWith("\\  ") ? "\\ " : between.trim();
    if (Spellings.isEmptyString(label)) {
      nfa.addEpsilon(number(from), number(to));
      return;
    }
    CharSet set =
        labels
            .read(label)
            .orElseThrow(
                () ->
                    new MalformedException(
                        line, "FROM SYMBOL TO, where SYMBOL is " + labels.description()));
    if (!set.isEmpty()) {
      nfa.addEdge(number(from), set, number(to));
    }
  }

  private int number(String name) {
    return numbers.computeIfAbsent(
        name,
        key -> {
          names.add(name);
          return nfa.addState();
        });
  }

  Nfa nfa() {
    return nfa;
  }

  @Nullable Integer stateCalled(String name) {
    return numbers.get(name);
  }

  /** Safe to show. */
  String name(int state) {
    return Printable.line(names.get(state));
  }

  /** Null if it is too large to draw. */
  Difference.@Nullable Graph picture(List<Integer> marked) {
    if (nfa.stateCount() > MOST_STATES_DRAWN) {
      return null;
    }
    List<Difference.Edge> edges = new ArrayList<>();
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (Edge edge : nfa.edges(state)) {
        String label =
            edge.label() == null ? Grammar.EPSILON : Printable.line(labels.spell(edge.label()));
        edges.add(new Difference.Edge(name(state), label, name(edge.target())));
      }
    }
    List<String> accepting =
        IntStream.range(0, nfa.stateCount()).filter(nfa::isAccepting).mapToObj(this::name).toList();
    return edges.size() > MOST_EDGES_DRAWN
        ? null
        : new Difference.Graph(
            name(nfa.start()), accepting, edges, marked.stream().map(this::name).toList());
  }
}
