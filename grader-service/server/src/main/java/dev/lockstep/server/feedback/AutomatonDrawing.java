package dev.lockstep.server.feedback;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.report.Difference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Coordinates for drawing an automaton: a column for each distance from the start, and an arc for
 * each pair of states that has transitions. Opposite arcs bow to opposite sides.
 */
record AutomatonDrawing(int width, int height, List<State> states, List<Arc> arcs) {
  private static final int RADIUS = 18;
  private static final int COLUMN = 110;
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
    List<Arc> arcs = new ArrayList<>();
    labels.forEach(
        (ends, label) ->
            arcs.add(
                arc(
                    requireNonNull(states.get(ends.get(0))),
                    requireNonNull(states.get(ends.get(1))),
                    label)));
    return new AutomatonDrawing(
        MARGIN + states.values().stream().mapToInt(State::x).max().orElse(0),
        MARGIN + states.values().stream().mapToInt(State::y).max().orElse(0),
        List.copyOf(states.values()),
        arcs);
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
    Stream.concat(
            graph.edges().stream().flatMap(e -> Stream.of(e.from(), e.to())),
            graph.accepting().stream())
        .forEach(state -> columns.putIfAbsent(state, 0));
    return columns;
  }

  private static Arc arc(State from, State to, String label) {
    if (from.equals(to)) {
      String loop = "M%s %s c-18 -42 38 -42 20 0".formatted(from.x() - 10, from.y() - 15);
      return new Arc(loop, label, from.x(), from.y() - 55L);
    }
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double length = Math.hypot(dx, dy);
    // A long arc bows further, to pass the states that lie between its ends.
    double bow = Math.min(110, length * (length > 1.6 * COLUMN ? 0.35 : 0.18));
    double controlX = from.x() + dx / 2 + bow * dy / length;
    double controlY = from.y() + dy / 2 - bow * dx / length;
    String path =
        "M%s Q%s %s %s"
            .formatted(
                rim(from, controlX, controlY),
                Math.round(controlX),
                Math.round(controlY),
                rim(to, controlX, controlY));
    double aside = bow / 2 + 9;
    return new Arc(
        path,
        label,
        Math.round(from.x() + dx / 2 + aside * dy / length),
        Math.round(from.y() + dy / 2 - aside * dx / length));
  }

  /** The point of a state's circle that faces another point. */
  private static String rim(State state, double x, double y) {
    double angle = Math.atan2(y - state.y(), x - state.x());
    return Math.round(state.x() + RADIUS * Math.cos(angle))
        + " "
        + Math.round(state.y() + RADIUS * Math.sin(angle));
  }
}
