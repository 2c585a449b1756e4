package dev.lockstep.harness.diagnose;

import static java.util.Objects.requireNonNullElse;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How much one diagnosis may do. It counts tries and processor time, so that a busy machine comes
 * to the same answer later. The clock is only a safety limit, unless the assignment sets a time.
 */
final class SearchBudget {
  private static final int USUAL_TRIES = 6_000;
  private static final int USUAL_CPU_MILLIS = 240_000;
  private static final int BACKSTOP_MILLIS = 1_200_000;

  private final Watcher watcher;
  private final double mostMillis;
  private final double mostCpuMillis;
  private final double mostTries;
  private long start = System.nanoTime();
  private int tries;
  private long cpuMillis;
  private boolean dropped;

  SearchBudget(@Nullable Integer setMillis, Watcher watcher) {
    this.watcher = watcher;
    this.mostMillis = requireNonNullElse(setMillis, BACKSTOP_MILLIS);
    this.mostCpuMillis = Math.max(USUAL_CPU_MILLIS, requireNonNullElse(setMillis, 0));
    this.mostTries = USUAL_TRIES * mostCpuMillis / USUAL_CPU_MILLIS;
  }

  /** Call before each try. */
  void awaitTurn() {
    long before = System.nanoTime();
    dropped |= !watcher.mayGoOn();
    start += System.nanoTime() - before;
  }

  void charge(int millis) {
    tries++;
    cpuMillis += millis;
  }

  void drop() {
    dropped = true;
  }

  boolean isDropped() {
    return dropped;
  }

  int tries() {
    return tries;
  }

  /** Says when this share of what is left now has been spent. */
  BooleanSupplier share(double part) {
    double until = spent() + part * Math.max(0, 1 - spent());
    return () -> dropped || spent() >= until;
  }

  private double spent() {
    return Math.max(
        (System.nanoTime() - start) / 1e6 / mostMillis,
        Math.max(tries / mostTries, cpuMillis / mostCpuMillis));
  }
}
