package dev.lockstep.server.feedback;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.report.Difference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Coordinates for drawing an automaton: a column for each distance from the start, and an arc for
 * each pair of states that has transitions. Opposite arcs bow to opposite sides.
 */
record AutomatonDrawing(int width, int height, List<State> states, List<Arc> arcs) {
  static final int RADIUS = 18;

  private static final int COLUMN = 100;
  private static final int ROW = 100;
  private static final int MARGIN = 75;

  record State(String name, int x, int y, boolean start, boolean accepting, boolean marked) {}

  /** An SVG path, and its label's place. */
  record Arc(String path, String label, long x, long y) {}

  static AutomatonDrawing of(Difference.Graph graph) {
    Map<String, State> states = new LinkedHashMap<>();
    Map<Integer, Integer> filled = new HashMap<>();
    columns(graph)
        .forEach(
            (name, column) -> {
              int row = filled.merge(column, 1, Integer::sum) - 1;
              states.put(
                  name,
                  new State(
                      name,
                      MARGIN + column * COLUMN,
                      MARGIN + row * ROW,
                      name.equals(graph.start()),
                      graph.accepting().contains(name),
                      graph.marked().contains(name)));
            });
    Map<List<String>, String> labels = new LinkedHashMap<>();
    graph
        .edges()
        .forEach(e -> labels.merge(List.of(e.from(), e.to()), e.label(), (a, b) -> a + ", " + b));
    int width = MARGIN + states.values().stream().mapToInt(State::x).max().orElse(0);
    int height = MARGIN + states.values().stream().mapToInt(State::y).max().orElse(0);
    List<Arc> arcs = new ArrayList<>();
    labels.forEach(
        (ends, label) -> {
          State from = requireNonNull(states.get(ends.get(0)));
          State to = requireNonNull(states.get(ends.get(1)));
          boolean hasOpposite = labels.containsKey(List.of(ends.get(1), ends.get(0)));
          arcs.add(
              from.equals(to)
                  ? loop(from, label)
                  : Curve.avoiding(states.values(), from, to, hasOpposite, height).arc(label));
        });
    return new AutomatonDrawing(width, height, List.copyOf(states.values()), arcs);
  }

  /** Breadth first. States that cannot be reached stand under the start. */
  private static Map<String, Integer> columns(Difference.Graph graph) {
    Map<String, Integer> columns = new LinkedHashMap<>(Map.of(graph.start(), 0));
    Deque<String> waiting = new ArrayDeque<>(List.of(graph.start()));
    while (!waiting.isEmpty()) {
      String state = waiting.remove();
      int next = columns.getOrDefault(state, 0) + 1;
      for (Difference.Edge edge : graph.edges()) {
        if (edge.from().equals(state) && columns.putIfAbsent(edge.to(), next) == null) {
          waiting.add(edge.to());
        }
      }
    }
    if (graph.edges().stream().anyMatch(edge -> edge.label().equals("ε"))) {
      stretch(graph, columns);
    }
    Stream.concat(
            graph.edges().stream().flatMap(e -> Stream.of(e.from(), e.to())),
            graph.accepting().stream())
        .forEach(state -> columns.putIfAbsent(state, 0));
    return columns;
  }

  /** An ε-edge that skips a part would fold an NFA up, so there the longest way in counts. */
  private static void stretch(Difference.Graph graph, Map<String, Integer> columns) {
    Deque<String> order = new ArrayDeque<>();
    finish(graph.start(), graph, new HashSet<>(), order);
    Set<String> placed = new HashSet<>();
    for (String state : order) {
      placed.add(state);
      for (Difference.Edge edge : graph.edges()) {
        if (edge.from().equals(state) && !placed.contains(edge.to())) {
          columns.merge(edge.to(), columns.getOrDefault(state, 0) + 1, Math::max);
        }
      }
    }
  }

  /** Reverse postorder, in which only the edges of loops point back. */
  private static void finish(
      String state, Difference.Graph graph, Set<String> seen, Deque<String> order) {
    if (seen.add(state)) {
      graph.edges().stream()
          .filter(edge -> edge.from().equals(state))
          .forEach(edge -> finish(edge.to(), graph, seen, order));
      order.push(state);
    }
  }

  /** Above a state of the top row, and below the others, where fewer arcs pass. */
  private static Arc loop(State state, String label) {
    int down = state.y() == MARGIN ? -1 : 1;
    String path =
        "M%s %s c-18 %3$s 38 %3$s 20 0".formatted(state.x() - 10, state.y() + 15 * down, 42 * down);
    return new Arc(path, label, state.x(), state.y() + 55L * down);
  }
}
