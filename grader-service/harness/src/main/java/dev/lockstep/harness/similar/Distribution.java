package dev.lockstep.harness.similar;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How alike the pairs of a class are.
 *
 * @param pairs for each whole percentage from 0 to 100, how many pairs have it
 */
public record Distribution(List<Integer> pairs) {
  private static final int LEAST_UNUSUAL = 25;
  private static final int ALWAYS_UNUSUAL = 70;

  public static Distribution of(DoubleStream similarities) {
    int[] pairs = new int[101];
    similarities.forEach(similarity -> pairs[percent(similarity)]++);
    return new Distribution(IntStream.of(pairs).boxed().toList());
  }

  public static int percent(double similarity) {
    return (int) Math.round(similarity * 100);
  }

  public int total() {
    return pairs.stream().mapToInt(Integer::intValue).sum();
  }

  public int median() {
    return quantile(0.5);
  }

  /**
   * The percentage from which a pair stands out: Tukey's far fence, three interquartile ranges
   * above the third quartile, kept within bounds.
   */
  public int unusualFrom() {
    int fence = quantile(0.75) + 3 * (quantile(0.75) - quantile(0.25));
    return Math.max(LEAST_UNUSUAL, Math.min(ALWAYS_UNUSUAL, fence));
  }

  private int quantile(double part) {
    double left = part * total();
    int percent = 0;
    while (percent < pairs.size() - 1 && left > pairs.get(percent)) {
      left -= pairs.get(percent++);
    }
    return percent;
  }
}
