package dev.lockstep.harness.trace;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.OptionalInt;

/**
 * How a piece of output was produced.
 *
 * @param origins a few of the instructions that the printed value came from, in the order they ran
 * @param unsetReads the reads, on the way to that value, of memory that nothing had written
 */
public record Trace(Instruction printer, List<Origin> origins, List<UnsetRead> unsetReads) {
  /** A line of the emitted code, from 1, and its text, which is short and safe to show. */
  public record Instruction(int line, String text) {
    public static Instruction at(int line, Source code) {
      return new Instruction(line, Printable.line(code.line(line).strip().replaceAll("\\s+", " ")));
    }
  }

  /**
   * An instruction, and what it gave.
   *
   * @param value such as {@code 7} or {@code 1.5}; for a conditional jump, whether it jumped
   * @param address the one that it loaded from or stored to, if it is a load or a store
   */
  public record Origin(Instruction instruction, String value, OptionalInt address) {}

  /** On the TM, such memory holds 0, which a compiler may rely on for a global. */
  public record UnsetRead(Instruction instruction, int address) {}

  /** Where only the printing instruction is known. */
  public static Trace ofPrinter(Instruction printer) {
    return new Trace(printer, List.of(), List.of());
  }
}
