package dev.lockstep.server.web;

import java.util.List;
import java.util.function.IntFunction;

/** One page of a long list. Pages count from 1. */
public record Slice<T>(List<T> items, int number, int pages, int total) {
  /** The page nearest to {@code wanted} that exists. */
  public static <T> Slice<T> of(List<T> all, int wanted, int size) {
    return of(
        all.size(), wanted, size, first -> all.subList(first, Math.min(all.size(), first + size)));
  }

  /** The same for a list that is not in memory. The reader is given the index of the first item. */
  public static <T> Slice<T> of(int total, int wanted, int size, IntFunction<List<T>> reader) {
    int pages = Math.max(1, (total + size - 1) / size);
    int number = Math.max(1, Math.min(wanted, pages));
    return new Slice<>(reader.apply((number - 1) * size), number, pages, total);
  }
}
