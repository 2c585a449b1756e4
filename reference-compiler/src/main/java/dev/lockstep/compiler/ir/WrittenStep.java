package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.flow.Step;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One line of a procedure's text, as flow analysis sees it. Unlike in an {@link Instruction}, each
 * {@code param} is a step of its own, which reads its operand there.
 *
 * @param copies whether it is {@code x := y}
 * @param addressOf the slot whose address it takes, or {@link Step#NONE}
 */
public record WrittenStep(
    int line,
    int written,
    List<Integer> reads,
    boolean copies,
    int addressOf,
    int placesLabel,
    int jumpsTo,
    boolean fallsThrough)
    implements Step {
  static WrittenStep ofParam(Operand operand, int line) {
    return new WrittenStep(
        line, NONE, List.of(Operand.localNumber(operand)), false, NONE, NONE, NONE, true);
  }

  static WrittenStep of(Instruction instruction) {
    // The params of a call have been read on their own lines.
    int operands = instruction.readCount();
    if (instruction instanceof ObjectInstruction.CallThrough) {
      operands = 1;
    } else if (instruction instanceof Instruction.Call
        || instruction instanceof Instruction.CallBuiltin
        || instruction instanceof Instruction.CheckSubscript) {
      operands = 0;
    }
    return new WrittenStep(
        instruction.line(),
        instruction.written(),
        IntStream.range(0, operands).mapToObj(instruction::read).toList(),
        instruction instanceof Instruction.Copy,
        instruction instanceof Instruction.AddressOf address
            ? Operand.localNumber(address.slot())
            : NONE,
        instruction.placesLabel(),
        instruction.jumpsTo(),
        instruction.fallsThrough());
  }

  @Override
  public int readCount() {
    return reads.size();
  }

  @Override
  public int read(int index) {
    return reads.get(index);
  }
}
