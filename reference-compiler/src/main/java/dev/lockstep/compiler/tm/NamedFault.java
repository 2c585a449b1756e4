package dev.lockstep.compiler.tm;

import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Trap;

/**
 * The TM has no instruction that reports an error, so code stops by using an address outside the
 * memory. These addresses also say which error it is.
 */
public enum NamedFault {
  NULL_REFERENCE(Fault.Kind.NULL_REFERENCE, "null reference"),
  BAD_SUBSCRIPT(Fault.Kind.BAD_SUBSCRIPT, "subscript out of range"),
  NEGATIVE_LENGTH(Fault.Kind.NEGATIVE_LENGTH, "an array cannot have a negative length"),
  OUT_OF_MEMORY(
      Fault.Kind.MEMORY_LIMIT,
      "out of memory: the objects still in use and the active calls fill the memory");

  /** So far below 0 that no stack overflows to here. */
  private static final int FIRST_ADDRESS = -2_000_000_001;

  private final Fault.Kind kind;
  private final String message;

  NamedFault(Fault.Kind kind, String message) {
    this.kind = kind;
    this.message = message;
  }

  public int address() {
    return switch (this) {
      case NULL_REFERENCE -> FIRST_ADDRESS;
      case BAD_SUBSCRIPT -> FIRST_ADDRESS - 1;
      case NEGATIVE_LENGTH -> FIRST_ADDRESS - 2;
      case OUT_OF_MEMORY -> FIRST_ADDRESS - 3;
    };
  }

  public String message() {
    return message;
  }

  static void raiseIfAt(int address) {
    for (NamedFault fault : values()) {
      if (fault.address() == address) {
        throw new Trap(fault.kind, fault.message);
      }
    }
  }
}
