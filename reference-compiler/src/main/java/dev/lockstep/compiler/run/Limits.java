package dev.lockstep.compiler.run;

/**
 * How much a run may use.
 *
 * @param steps TM or three-address instructions, or tree nodes in the interpreter
 */
public record Limits(long steps, int memoryWords, long outputBytes) {
  public static final int MAX_MEMORY_WORDS = 1 << 27;

  /** Room for real programs, and no limit on steps or output. */
  public static final Limits DEFAULT = new Limits(Long.MAX_VALUE, 1 << 22, Long.MAX_VALUE);

  public Limits {
    if (steps < 0 || outputBytes < 0 || memoryWords < 1 || memoryWords > MAX_MEMORY_WORDS) {
      throw new IllegalArgumentException(
          "limits cannot be negative, and memory is 1 to " + MAX_MEMORY_WORDS + " words");
    }
  }

  public Limits withSteps(long newSteps) {
    return new Limits(newSteps, memoryWords, outputBytes);
  }

  public Limits withMemoryWords(int newMemoryWords) {
    return new Limits(steps, newMemoryWords, outputBytes);
  }

  public Limits withOutputBytes(long newOutputBytes) {
    return new Limits(steps, memoryWords, newOutputBytes);
  }
}
