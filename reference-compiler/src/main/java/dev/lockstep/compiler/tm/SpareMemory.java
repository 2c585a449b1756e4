package dev.lockstep.compiler.tm;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Data memories that finished runs no longer need. Most runs are so short that making 16 MB for
 * each, and collecting it afterwards, would take longer than the run.
 */
final class SpareMemory {
  private static final Queue<SoftReference<int[]>> SPARES = new ConcurrentLinkedQueue<>();

  private SpareMemory() {}

  /** A memory in which every word is 0. */
  static int[] take(int words) {
    SoftReference<int[]> spare = SPARES.poll();
    int[] memory = spare == null ? null : spare.get();
    if (memory == null || memory.length != words) {
      return new int[words];
    }
    Arrays.fill(memory, 0);
    return memory;
  }

  /** Nothing may use the memory after this. */
  static void giveBack(int[] memory) {
    SPARES.add(new SoftReference<>(memory));
  }
}
