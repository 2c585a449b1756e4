package dev.lockstep.compiler.run;

import dev.lockstep.compiler.collect.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * The objects and arrays of an interpreted run, with a mark-and-sweep collector.
 *
 * <p>An interpreter's words have no types, so this collector is <em>conservative</em>: any word
 * that looks like an address inside a block keeps that block, and no block ever moves. The TM has a
 * precise collector instead, in {@code collector.vc}.
 *
 * <p>A block is its size, a tag, and its contents. A reference is the address of the first of
 * these, and a program can load and store only the contents.
 */
public final class Heap {
  /** Heap addresses start here, above those of any stack. */
  public static final int BASE = 2 * Limits.MAX_MEMORY_WORDS;

  /** The tag of an array. An object's tag is the number of its class. */
  private static final int ARRAY = -1;

  private static final int HEADER = 2;
  private static final int FIRST_COLLECTION = 1 << 12;

  /** Clearing and marking are work too, and the step limit must bound the time. */
  private static final int WORDS_A_STEP = 8;

  /** What a heap needs of its interpreter. */
  public interface Owner {
    /** How many words the globals and the active calls take. */
    int stackSize();

    int stackWord(int address);

    void charge(int steps);
  }

  private final Limits limits;
  private final Owner owner;
  private int[] words = new int[0];
  private BitSet starts = new BitSet();
  private BitSet taken = new BitSet();
  private int inUse;
  private int collectAt = FIRST_COLLECTION;

  /**
   * Where the search for a gap goes on, for the sizes from each power of two to the next. So small
   * blocks fill the low gaps, and do not break up the room that large ones need.
   */
  private final int[] cursors = new int[Integer.SIZE];

  public Heap(Limits limits, Owner owner) {
    this.limits = limits;
    this.owner = owner;
  }

  public boolean isEmpty() {
    return inUse == 0;
  }

  public int newObject(int classNumber, int fieldWords) {
    return allocate(classNumber, fieldWords);
  }

  public int newArray(int length) {
    if (length < 0) {
      throw new Trap(Fault.Kind.NEGATIVE_LENGTH, "an array cannot have the length " + length);
    }
    return allocate(ARRAY, length);
  }

  public int classOf(int object) {
    return words[block(object, false) + 1];
  }

  public int length(int array) {
    return words[block(array, true)] - HEADER;
  }

  public int fieldAddress(int object, int offset) {
    if (offset >= words[block(object, false)] - HEADER) {
      throw new Trap(Fault.Kind.BAD_ADDRESS, "this object has no field at offset " + offset);
    }
    return object + HEADER + offset;
  }

  public int elementAddress(int array, int subscript) {
    int length = length(array);
    if (subscript < 0 || subscript >= length) {
      throw new Trap(
          Fault.Kind.BAD_SUBSCRIPT,
          "subscript " + subscript + " is out of range for an array of length " + length);
    }
    return array + HEADER + subscript;
  }

  /** The address after the last word of a block. */
  public int end(int reference) {
    return reference + words[reference - BASE];
  }

  /** Whether the address is that of a field or an element. */
  public boolean holds(int address) {
    int at = address - BASE;
    return address > BASE && taken.get(at) && !starts.get(at) && !starts.get(at - 1);
  }

  public int load(int address) {
    return words[address - BASE];
  }

  public void store(int address, int word) {
    words[address - BASE] = word;
  }

  private int block(int reference, boolean isArray) {
    if (reference == 0) {
      throw Trap.nullReference();
    }
    int at = reference - BASE;
    if (reference < BASE || !starts.get(at) || (words[at + 1] == ARRAY) != isArray) {
      throw new Trap(
          Fault.Kind.BAD_ADDRESS,
          reference
              + " is not the address of "
              + (isArray ? "an array" : "an object")
              + " that 'new' has made");
    }
    return at;
  }

  private int allocate(int tag, int contents) {
    long wanted = HEADER + (long) contents;
    int room = limits.memoryWords() - owner.stackSize();
    if (inUse + wanted > Math.min(room, collectAt)) {
      collect();
    }
    if (inUse + wanted > room) {
      throw full();
    }
    int size = (int) wanted;
    int at = gapOf(size);
    Arrays.fill(words, at, at + size, 0);
    words[at] = size;
    words[at + 1] = tag;
    starts.set(at);
    taken.set(at, at + size);
    inUse += size;
    owner.charge(size / WORDS_A_STEP);
    return BASE + at;
  }

  /** Gaps are not counted against the limit, but they may not take all of our memory. */
  private int gapOf(int size) {
    int sizeClass = Integer.numberOfLeadingZeros(size);
    int at = taken.nextClearBit(cursors[sizeClass]);
    for (int end = taken.nextSetBit(at); end >= 0 && end - at < size; end = taken.nextSetBit(at)) {
      at = taken.nextClearBit(end);
    }
    int end = at + size;
    cursors[sizeClass] = end;
    if (end > Math.max(4 * limits.memoryWords(), Limits.DEFAULT.memoryWords())) {
      throw full();
    }
    if (end > words.length) {
      words = Arrays.copyOf(words, end + end / 2);
    }
    return at;
  }

  /** Marks what the stack can reach. What is not marked becomes a gap. */
  private void collect() {
    BitSet markedStarts = new BitSet();
    BitSet marked = new BitSet();
    IntList pending = new IntList();
    inUse = 0;
    IntConsumer reach =
        word -> {
          if (word >= BASE && taken.get(word - BASE) && !marked.get(word - BASE)) {
            int at = starts.previousSetBit(word - BASE);
            markedStarts.set(at);
            marked.set(at, at + words[at]);
            inUse += words[at];
            pending.add(at);
          }
        };
    for (int address = 0; address < owner.stackSize(); address++) {
      reach.accept(owner.stackWord(address));
    }
    while (!pending.isEmpty()) {
      int at = pending.removeLast();
      for (int i = at + HEADER; i < at + words[at]; i++) {
        reach.accept(words[i]);
      }
    }
    starts = markedStarts;
    taken = marked;
    Arrays.fill(cursors, 0);
    collectAt = FIRST_COLLECTION + 2 * inUse + owner.stackSize();
    owner.charge((inUse + owner.stackSize()) / WORDS_A_STEP);
  }

  private Trap full() {
    return new Trap(
        Fault.Kind.MEMORY_LIMIT,
        "out of memory: the objects still in use and the active calls need more than "
            + limits.memoryWords()
            + " words");
  }
}
