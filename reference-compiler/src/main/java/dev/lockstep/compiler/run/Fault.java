package dev.lockstep.compiler.run;

import dev.lockstep.compiler.source.Messages;

/**
 * Why a run stopped early.
 *
 * @param line the line of the text being run, or 0 if no line caused the fault
 */
public record Fault(Kind kind, String message, int line) {
  public Fault {
    message = Messages.shortened(message);
  }

  public enum Kind {
    DIVISION_BY_ZERO,
    NEGATIVE_SUBSCRIPT,
    BAD_INPUT,
    /** A load, store or jump outside the memory. On the TM, running out of stack ends this way. */
    BAD_ADDRESS,
    /** Something to which the language gives no meaning, such as reading an unset local. */
    UNDEFINED,
    /** An exception on the JVM that is none of the above. */
    EXCEPTION,
    STEP_LIMIT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT,
    NULL_REFERENCE,
    /** A subscript that is not one of a heap array's. */
    BAD_SUBSCRIPT,
    NEGATIVE_LENGTH;

    public boolean isLimit() {
      return this == STEP_LIMIT || this == MEMORY_LIMIT || this == OUTPUT_LIMIT;
    }
  }
}
