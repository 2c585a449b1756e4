package dev.lockstep.compiler.collect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers distinct int arrays from 0, in the order in which they are first seen. */
public final class ArrayNumbering {
  private static final int FREE = -1;

  private final List<int[]> arrays = new ArrayList<>();
  private int[] slots = freeSlots(64);

  /** The number of the array with these contents. It is copied only if it is new. */
  public int numberOf(IntList contents) {
    int slot = contents.hash() & (slots.length - 1);
    while (slots[slot] != FREE) {
      if (contents.sameAs(arrays.get(slots[slot]))) {
        return slots[slot];
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = arrays.size();
    arrays.add(contents.toArray());
    if (2 * arrays.size() > slots.length) {
      grow();
    }
    return arrays.size() - 1;
  }

  /** The array itself, which the caller must not change. */
  public int[] get(int number) {
    return arrays.get(number);
  }

  public int size() {
    return arrays.size();
  }

  private void grow() {
    slots = freeSlots(2 * slots.length);
    for (int number = 0; number < arrays.size(); number++) {
      int[] array = arrays.get(number);
      int slot = IntList.hash(array, array.length) & (slots.length - 1);
      while (slots[slot] != FREE) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number;
    }
  }

  private static int[] freeSlots(int count) {
    int[] slots = new int[count];
    Arrays.fill(slots, FREE);
    return slots;
  }
}
