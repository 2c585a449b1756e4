package dev.lockstep.compiler.automaton;

import dev.lockstep.compiler.collect.IntList;
import java.util.Arrays;

/**
 * A partition of {@code 0..size-1} into blocks, where a split takes time proportional to the number
 * of marked elements.
 */
final class Partition {
  /** The elements, with those of each block together and its marked ones first. */
  private final int[] elements;

  private final int[] positions;
  private final int[] blocks;
  private final IntList starts = IntList.of(0);
  private final IntList ends = new IntList();
  private final IntList markedEnds = IntList.of(0);
  private final IntList touched = new IntList();

  Partition(int size) {
    elements = new int[size];
    for (int i = 0; i < size; i++) {
      elements[i] = i;
    }
    positions = elements.clone();
    blocks = new int[size];
    ends.add(size);
  }

  int blockCount() {
    return starts.size();
  }

  int blockOf(int element) {
    return blocks[element];
  }

  int[] members(int block) {
    return Arrays.copyOfRange(elements, starts.get(block), ends.get(block));
  }

  /** Marks an element that is not yet marked. */
  void mark(int element) {
    int block = blocks[element];
    int slot = markedEnds.get(block);
    if (slot == starts.get(block)) {
      touched.add(block);
    }
    int displaced = elements[slot];
    elements[positions[element]] = displaced;
    positions[displaced] = positions[element];
    elements[slot] = element;
    positions[element] = slot;
    markedEnds.set(block, slot + 1);
  }

  /**
   * Separates the marked elements from the unmarked ones in each block. The smaller half gets the
   * new number.
   */
  void splitMarked() {
    while (!touched.isEmpty()) {
      int block = touched.removeLast();
      int start = starts.get(block);
      int middle = markedEnds.get(block);
      int end = ends.get(block);
      if (middle < end && middle - start <= end - middle) {
        addBlock(start, middle);
        starts.set(block, middle);
      } else if (middle < end) {
        addBlock(middle, end);
        ends.set(block, middle);
      }
      markedEnds.set(block, starts.get(block));
    }
  }

  private void addBlock(int start, int end) {
    for (int i = start; i < end; i++) {
      blocks[elements[i]] = starts.size();
    }
    starts.add(start);
    markedEnds.add(start);
    ends.add(end);
  }
}
