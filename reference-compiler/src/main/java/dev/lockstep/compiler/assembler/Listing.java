package dev.lockstep.compiler.assembler;

import java.util.List;

/**
 * Where the parts of a class are in its text.
 *
 * @param className with slashes
 * @param version the major version of the class file
 */
public record Listing(String className, int version, List<Method> methods) {
  /** The file name in stack traces, whose line numbers are those of the text. */
  public static final String SOURCE_NAME = "emitted.j";

  /** A method. The length is that of its code, in bytes. */
  public record Method(
      String name,
      String descriptor,
      int access,
      int line,
      Limit stack,
      Limit locals,
      int length,
      List<Instruction> instructions,
      List<Variable> variables) {}

  /** A {@code .limit}. Where the method has none, the line is 0. */
  public record Limit(int size, int line) {}

  /**
   * An instruction.
   *
   * @param localsNeeded one more than the highest local that it uses, or 0
   * @param targets the offsets to which it can jump
   */
  public record Instruction(
      String mnemonic, int line, int offset, int localsNeeded, List<Integer> targets) {}

  /** A {@code .var}, which names a local from one offset to another. */
  public record Variable(int line, int localsNeeded, int start, int end) {}
}
