package dev.lockstep.server.similar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.similar.Distribution;
import dev.lockstep.server.web.Formats;
import java.util.List;
import java.util.stream.IntStream;

/** The bars of a class's distribution. Their heights are logarithms, so that one pair shows. */
record Histogram(List<Bar> bars) {
  private static final int WIDTH = 5;
  private static final int HEIGHT = 120;

  /** The pairs from one percentage up to the next bar's. */
  record Bar(int from, int pairs, int height) {}

  static Histogram of(Distribution distribution) {
    int[] counts = new int[100 / WIDTH];
    for (int percent = 0; percent < distribution.pairs().size(); percent++) {
      counts[Math.min(percent / WIDTH, counts.length - 1)] += distribution.pairs().get(percent);
    }
    double tallest = Math.log1p(Math.max(1, IntStream.of(counts).max().orElse(0)));
    return new Histogram(
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] > 0)
            .mapToObj(
                i ->
                    new Bar(i * WIDTH, counts[i], (int) (HEIGHT * Math.log1p(counts[i]) / tallest)))
            .toList());
  }

  /** The same in words, for a screen reader. */
  public String description() {
    return bars.stream()
        .map(bar -> Formats.count(bar.pairs(), "pair") + " from " + bar.from() + "%")
        .collect(joining(", "));
  }
}
