package dev.lockstep.compiler.display;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.automaton.Automaton;
import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.automaton.Edge;
import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.lr.ItemNfa;
import dev.lockstep.compiler.lr.Lr1ItemNfa;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Prints a finite automaton.
 *
 * @param labels how to spell an edge's label
 * @param notes what a state represents, or nothing; people see it, programs do not
 */
public record AutomatonView(
    Automaton automaton, Function<Edge, String> labels, IntFunction<String> notes) {
  public static AutomatonView of(Automaton automaton) {
    return new AutomatonView(automaton, Edge::spelling, state -> "");
  }

  /** A DFA whose states are shown with their sets of NFA states. */
  public static AutomatonView ofSubsets(Nfa nfa) {
    var construction = new SubsetConstruction(nfa);
    Dfa dfa = construction.from(nfa.start());
    return new AutomatonView(dfa, Edge::spelling, state -> construction.subset(state).toString());
  }

  public static AutomatonView of(ItemNfa items) {
    return ofItems(items.items().grammar(), items.nfa(), items.items()::spell);
  }

  public static AutomatonView ofLr1Items(Lr1ItemNfa items) {
    return ofItems(items.grammar(), items.nfa(), items::spell);
  }

  private static AutomatonView ofItems(Grammar grammar, Nfa nfa, IntFunction<String> spelling) {
    return new AutomatonView(
        nfa,
        edge ->
            edge.label() == null ? Grammar.EPSILON : grammar.symbol(edge.label().first(0)).name(),
        spelling);
  }

  public void print(Format format, PrintStream out) {
    switch (format) {
      case PLAIN -> plain(out);
      case TABLE -> grid().print(out);
      case DOT -> dot(out);
    }
  }

  private void plain(PrintStream out) {
    out.print("start " + automaton.start() + "\naccept");
    states().filter(automaton::isAccepting).forEach(state -> out.print(" " + state));
    out.print("\n");
    for (int state = 0; state < automaton.stateCount(); state++) {
      for (Edge edge : automaton.edges(state)) {
        out.print(state + " " + labels.apply(edge) + " " + edge.target() + "\n");
      }
    }
  }

  /** An arrow marks the start state, and a star each accepting one. */
  public Grid grid() {
    Set<String> columns = new TreeSet<>();
    states().forEach(state -> columns.addAll(cells(state).keySet()));
    Grid grid = Grid.withColumns("state", columns);
    for (int state = 0; state < automaton.stateCount(); state++) {
      String marks =
          (state == automaton.start() ? "->" : "  ") + (automaton.isAccepting(state) ? "*" : " ");
      grid.add(marks + (state + "  " + notes.apply(state)).strip(), cells(state));
    }
    return grid;
  }

  /** A DFA gets a column for each class of characters, so that no two columns overlap. */
  private Map<String, String> cells(int state) {
    List<Edge> edges = automaton.edges(state);
    if (automaton instanceof Dfa dfa) {
      edges =
          IntStream.range(0, dfa.alphabet().size())
              .mapToObj(c -> new Edge(dfa.alphabet().members(c), dfa.nextByClass(state, c)))
              .filter(edge -> edge.target() != Dfa.NO_STATE)
              .toList();
    }
    return edges.stream()
        .collect(
            Collectors.groupingBy(
                labels, Collectors.mapping(edge -> "" + edge.target(), joining(" "))));
  }

  private void dot(PrintStream out) {
    var dot = new Dot(out, "rankdir=LR;");
    dot.start(automaton.start());
    for (int state = 0; state < automaton.stateCount(); state++) {
      String note = notes.apply(state);
      dot.node(
          state,
          List.of((state + "  " + note).strip()),
          (note.isEmpty() ? "shape=circle" : "shape=box, style=rounded")
              + (automaton.isAccepting(state) ? ", peripheries=2" : ""));
      for (Edge edge : automaton.edges(state)) {
        dot.edge(state, edge.target(), labels.apply(edge));
      }
    }
    dot.end();
  }

  private IntStream states() {
    return IntStream.range(0, automaton.stateCount());
  }
}
