package dev.lockstep.server.web;

import java.util.List;

/** One page of a long list. Pages count from 1. */
public record Slice<T>(List<T> items, int number, int pages, int total) {
  /** The page nearest to {@code wanted} that exists. */
  public static <T> Slice<T> of(List<T> all, int wanted, int size) {
    int pages = Math.max(1, (all.size() + size - 1) / size);
    int number = Math.max(1, Math.min(wanted, pages));
    List<T> items = all.subList((number - 1) * size, Math.min(all.size(), number * size));
    return new Slice<>(items, number, pages, all.size());
  }
}
