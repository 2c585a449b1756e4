package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;
import java.util.Arrays;

/** The interpreter's memory: a stack of cells, each of which knows whether it has been set. */
final class Store {
  private final Limits limits;
  private int[] words = new int[64];
  private boolean[] isSet = new boolean[64];
  private int size;

  Store(Limits limits) {
    this.limits = limits;
  }

  int size() {
    return size;
  }

  /** Adds cells, either zero or unset, and returns the first. */
  int push(long count, boolean zeroed) {
    if (size + count > limits.memoryWords()) {
      throw Trap.outOfMemory(limits);
    }
    int first = size;
    size += (int) count;
    if (size > words.length) {
      int capacity = Math.min(limits.memoryWords(), 2 * size);
      words = Arrays.copyOf(words, capacity);
      isSet = Arrays.copyOf(isSet, capacity);
    }
    Arrays.fill(words, first, size, 0);
    Arrays.fill(isSet, first, size, zeroed);
    return first;
  }

  void popTo(int newSize) {
    size = newSize;
  }

  boolean isSet(int cell) {
    return isSet[cell];
  }

  int get(int cell) {
    return words[cell];
  }

  void set(int cell, int word) {
    words[cell] = word;
    isSet[cell] = true;
  }

  void unset(int cell) {
    isSet[cell] = false;
  }
}
