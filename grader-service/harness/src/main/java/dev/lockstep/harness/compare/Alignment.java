package dev.lockstep.harness.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.lockstep.harness.report.Difference.Row;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where two streams first differ, lined up so that one missing item is one difference.
 *
 * @param index how many items agree before it
 * @param expected what the student lacks there, if anything
 * @param actual what the student has there that the reference does not have, if anything
 */
public record Alignment<T>(int index, @Nullable T expected, @Nullable T actual, List<Row> rows) {
  /** Only this many items past the first difference are lined up, which bounds the work. */
  private static final int WINDOW = 200;

  private static final int ROWS_BEFORE = 3;
  private static final int ROWS = 10;

  /** Empty if the streams are equal. */
  public static <T> Optional<Alignment<T>> of(
      List<T> expected, List<T> actual, BiPredicate<T, T> same, Function<T, String> show) {
    int first = 0;
    int shorter = Math.min(expected.size(), actual.size());
    while (first < shorter && same.test(expected.get(first), actual.get(first))) {
      first++;
    }
    if (first == expected.size() && first == actual.size()) {
      return Optional.empty();
    }
    int from = Math.max(0, first - ROWS_BEFORE);
    List<T> left = window(expected, first);
    List<T> right = window(actual, first);
    List<AbstractDelta<T>> deltas =
        DiffUtils.diff(left, right, new MyersDiff<>(same), null, true).getDeltas();

    List<Row> rows = new ArrayList<>();
    addRows(rows, expected.subList(from, first), actual.subList(from, first), false, show);
    for (AbstractDelta<T> delta : deltas) {
      boolean differs = delta.getType() != DeltaType.EQUAL;
      addRows(rows, delta.getSource().getLines(), delta.getTarget().getLines(), differs, show);
    }
    AbstractDelta<T> delta = deltas.get(0);
    return Optional.of(
        new Alignment<>(
            first, at(delta.getSource().getLines(), 0), at(delta.getTarget().getLines(), 0), rows));
  }

  private static <T> void addRows(
      List<Row> rows, List<T> left, List<T> right, boolean differs, Function<T, String> show) {
    for (int i = 0; i < Math.max(left.size(), right.size()) && rows.size() < ROWS; i++) {
      rows.add(new Row(shown(at(left, i), show), shown(at(right, i), show), differs));
    }
  }

  private static <T> List<T> window(List<T> items, int from) {
    return items.subList(from, Math.min(items.size(), from + WINDOW));
  }

  private static <T> @Nullable T at(List<T> items, int index) {
    return index < items.size() ? items.get(index) : null;
  }

  private static <T> @Nullable String shown(@Nullable T item, Function<T, String> show) {
    return item == null ? null : Printable.line(show.apply(item));
  }
}
