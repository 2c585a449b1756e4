package dev.lockstep.harness.compare.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks two LR tables side by side from their start states, breadth first. They are the same up to
 * names exactly when this pairs their states one to one, and paired states have the same actions.
 */
final class StatePairing {
  /** Two states that the same symbols lead to. */
  record Pair(String expected, String actual, @Nullable Pair from, String column) {
    /** The symbols that lead here. A column with more lookahead moves on its first. */
    List<String> path() {
      Deque<String> symbols = new ArrayDeque<>();
      for (Pair at = this; at.from != null; at = at.from) {
        symbols.push(at.column.split(" ", 2)[0]);
      }
      return List.copyOf(symbols);
    }
  }

  /**
   * A cell at which the tables differ.
   *
   * @param rival if the actions are alike, the earlier pair that has just one of their two targets
   */
  record Mismatch(Pair pair, String column, @Nullable Pair rival) {}

  private final LrText expected;
  private final LrText actual;
  private final Map<String, Pair> byExpected = new LinkedHashMap<>();
  private final Map<String, Pair> byActual = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();
  private @Nullable Mismatch mismatch;

  StatePairing(LrText expected, LrText actual) {
    this.expected = expected;
    this.actual = actual;
    add(new Pair(expected.start(), actual.start(), null, ""));
    for (int next = 0; next < pairs.size(); next++) {
      Pair pair = pairs.get(next);
      Set<String> columns = new LinkedHashSet<>(expected.cells().columns(pair.expected()));
      columns.addAll(actual.cells().columns(pair.actual()));
      columns.forEach(column -> compare(pair, column));
    }
  }

  /** The one nearest to the start. */
  Optional<Mismatch> mismatch() {
    return Optional.ofNullable(mismatch);
  }

  /** The expected table under the student's names for its states, as far as they are paired. */
  Cells expectedRenamed() {
    var renamed = new Cells();
    for (Pair pair : pairs) {
      for (String column : expected.cells().columns(pair.expected())) {
        for (String action : expected.cells().get(pair.expected(), column)) {
          renamed.add(pair.actual(), column, rename(action));
        }
      }
    }
    return renamed;
  }

  /** The student's rows that have a partner. */
  Cells actualPaired() {
    var paired = new Cells();
    for (Pair pair : pairs) {
      for (String column : actual.cells().columns(pair.actual())) {
        actual
            .cells()
            .get(pair.actual(), column)
            .forEach(action -> paired.add(pair.actual(), column, action));
      }
    }
    return paired;
  }

  private String rename(String action) {
    return LrText.target(action)
        .map(
            target -> {
              Pair pair = byExpected.get(target);
              return action.substring(0, action.indexOf(' ') + 1)
                  + (pair != null ? pair.actual() : "(a new state)");
            })
        .orElse(action);
  }

  /** It goes on past the first mismatch, to name as many states as it can. */
  private void compare(Pair pair, String column) {
    if (!expected.shapes(pair.expected(), column).equals(actual.shapes(pair.actual(), column))) {
      note(new Mismatch(pair, column, null));
    }
    Optional<String> left = expected.successor(pair.expected(), column);
    Optional<String> right = actual.successor(pair.actual(), column);
    if (left.isPresent() && right.isPresent()) {
      Pair known = byActual.getOrDefault(right.get(), byExpected.get(left.get()));
      if (known == null) {
        add(new Pair(left.get(), right.get(), pair, column));
      } else if (!known.expected().equals(left.get()) || !known.actual().equals(right.get())) {
        note(new Mismatch(pair, column, known));
      }
    }
  }

  private void add(Pair pair) {
    pairs.add(pair);
    byExpected.put(pair.expected(), pair);
    byActual.put(pair.actual(), pair);
  }

  private void note(Mismatch found) {
    mismatch = mismatch != null ? mismatch : found;
  }
}
