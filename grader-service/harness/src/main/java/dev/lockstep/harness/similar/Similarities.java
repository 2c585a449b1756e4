package dev.lockstep.harness.similar;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How alike each two submissions of a class are, from 0 to 1: the weight of the fingerprints that
 * they share, over that of the smaller one. So adding code to a copy does not lower it.
 */
public final class Similarities {
  /** A submission with very little code counts as this part of the median, or this weight. */
  private static final double LEAST_PART = 0.2;

  private static final double LEAST_WEIGHT = 5;

  private final ClassIndex index;
  private final double[] totals;

  /** The row of a submission has a cell for each earlier one. */
  private final float[][] shared;

  private final Ignored ignored;
  private final double leastTotal;

  Similarities(ClassIndex index) {
    this.index = index;
    this.totals = new double[index.submissions()];
    this.shared = IntStream.range(0, totals.length).mapToObj(float[]::new).toArray(float[][]::new);
    LongStream.Builder common = LongStream.builder();
    index.forEachFingerprint(
        (fingerprint, holders, count) -> {
          double weight = index.weight(fingerprint, count);
          if (weight == 0) {
            common.add(fingerprint);
          } else {
            share(holders, count, (float) weight);
          }
        });
    this.ignored = index.ignoring(common.build());
    double[] sorted = DoubleStream.of(totals).sorted().toArray();
    double median = sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    this.leastTotal = Math.max(LEAST_WEIGHT, LEAST_PART * median);
  }

  private void share(int[] holders, int count, float weight) {
    for (int i = 0; i < count; i++) {
      totals[holders[i]] += weight;
      float[] row = shared[holders[i]];
      for (int j = 0; j < i; j++) {
        row[holders[j]] += weight;
      }
    }
  }

  /** For two different submissions, by their numbers. */
  public double between(int a, int b) {
    return similarity(shared[Math.max(a, b)][Math.min(a, b)], totals[a], totals[b]);
  }

  /** For each submission, its similarity to work from outside the class. */
  public double[] to(SourceFiles outside) {
    double[] sharedWith = new double[totals.length];
    double[] total = {0};
    index.forEachOf(
        ignored.restOf(outside),
        (fingerprint, holders, count) -> {
          double weight = index.weight(fingerprint, count);
          total[0] += weight;
          for (int i = 0; i < count; i++) {
            sharedWith[holders[i]] += weight;
          }
        });
    return IntStream.range(0, totals.length)
        .mapToDouble(i -> similarity(sharedWith[i], totals[i], total[0]))
        .toArray();
  }

  /** What the class was given, and what most of it shares. */
  public Ignored ignored() {
    return ignored;
  }

  private double similarity(double common, double one, double other) {
    double part = common / Math.max(leastTotal, Math.min(one, other));
    return Math.min(1, Math.round(part * 1e4) / 1e4);
  }
}
