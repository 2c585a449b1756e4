package dev.lockstep.compiler.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search of a graph whose edges carry grammar symbols, and cost the length of their
 * shortest yield. It goes only as far as each question needs.
 *
 * @param <N> a node
 */
public final class ShortestPaths<N> {
  /** An edge. */
  public record Step<N>(N to, List<Symbol> symbols) {}

  /** The serial number breaks ties, so that the first path found is kept. */
  private record Arrival<N>(Step<N> step, @Nullable Arrival<N> from, long length, int serial) {}

  private final ShortestYields yields;
  private final Function<N, List<Step<N>>> steps;
  private final Map<N, Arrival<N>> settled = new HashMap<>();
  private final Map<N, Long> bestLengths = new HashMap<>();
  private final Queue<Arrival<N>> frontier =
      new PriorityQueue<>(
          Comparator.<Arrival<N>>comparingLong(Arrival::length).thenComparing(Arrival::serial));
  private int arrivals;

  public ShortestPaths(ShortestYields yields, N source, Function<N, List<Step<N>>> steps) {
    this.yields = yields;
    this.steps = steps;
    frontier.add(new Arrival<>(new Step<>(source, List.of()), null, 0, 0));
  }

  /** The length of the shortest path, or a length far beyond any other if there is none. */
  public long lengthTo(N goal) {
    Arrival<N> arrival = search(goal);
    return arrival == null ? ShortestYields.NEVER : arrival.length();
  }

  /** The symbols of the steps from the source to the goal. */
  public Optional<List<Symbol>> symbolsTo(N goal) {
    return symbols(goal, true);
  }

  /** For a search that ran backwards: the symbols of the steps from the goal to the source. */
  public Optional<List<Symbol>> symbolsFrom(N goal) {
    return symbols(goal, false);
  }

  private Optional<List<Symbol>> symbols(N goal, boolean sourceFirst) {
    List<List<Symbol>> labels = new ArrayList<>();
    for (Arrival<N> at = search(goal); at != null; at = at.from()) {
      labels.add(at.step().symbols());
    }
    if (sourceFirst) {
      Collections.reverse(labels);
    }
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(labels.stream().flatMap(List::stream).toList());
  }

  private @Nullable Arrival<N> search(N goal) {
    while (!settled.containsKey(goal) && !frontier.isEmpty()) {
      Arrival<N> nearest = frontier.remove();
      if (settled.putIfAbsent(nearest.step().to(), nearest) == null) {
        for (Step<N> step : steps.apply(nearest.step().to())) {
          long length = nearest.length() + yields.length(step.symbols());
          if (length < bestLengths.getOrDefault(step.to(), ShortestYields.NEVER)) {
            bestLengths.put(step.to(), length);
            frontier.add(new Arrival<>(step, nearest, length, ++arrivals));
          }
        }
      }
    }
    return settled.get(goal);
  }
}
