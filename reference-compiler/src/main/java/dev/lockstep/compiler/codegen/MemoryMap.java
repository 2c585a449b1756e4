package dev.lockstep.compiler.codegen;

import java.util.List;

/**
 * Where generated TM code keeps its data.
 *
 * @param globals each with its address
 * @param frames one for each procedure, in the order of the code
 * @param classAddresses the address of each class, in the order of the module
 */
public record MemoryMap(List<Part> globals, List<FrameMap> frames, List<Integer> classAddresses) {
  /** Some words, from an offset upwards. */
  public record Part(int offset, int words, String content) {}

  /**
   * The frame of a procedure, whose code starts at a location.
   *
   * @param parts with their offsets from r6
   * @param registers the variables that live in registers instead, such as {@code n in r5}
   */
  public record FrameMap(
      String procedure, int location, int size, List<Part> parts, List<String> registers) {}
}
