package dev.lockstep.compiler.collect;

import java.util.Arrays;
import java.util.Objects;

/** A growable list or stack of ints, without boxing. */
public final class IntList {
  private int[] values = new int[8];
  private int size;

  public static IntList of(int... values) {
    var list = new IntList();
    for (int value : values) {
      list.add(value);
    }
    return list;
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public void set(int index, int value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  public int last() {
    return values[size - 1];
  }

  public int removeLast() {
    return values[--size];
  }

  /** Keeps the first {@code newSize} values. */
  public void truncate(int newSize) {
    size = Objects.checkIndex(newSize, size + 1);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void sort() {
    if (size > 1) {
      Arrays.sort(values, 0, size);
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  boolean sameAs(int[] array) {
    return Arrays.equals(values, 0, size, array, 0, array.length);
  }

  int hash() {
    return hash(values, size);
  }

  static int hash(int[] values, int size) {
    int hash = 0;
    for (int i = 0; i < size; i++) {
      hash = (hash + values[i] + 1) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    return hash;
  }
}
