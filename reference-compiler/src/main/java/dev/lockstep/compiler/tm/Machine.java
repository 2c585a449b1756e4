package dev.lockstep.compiler.tm;

import static dev.lockstep.compiler.tm.TmInstruction.PC;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;

/** The state of a running TM, and the definition of one step. */
final class Machine {
  final int[] registers = new int[TmInstruction.REGISTERS];
  final int[] data;
  long steps;

  /** The location of the instruction fetched last, or -1 before the first. */
  int current = -1;

  private final TmProgram program;
  private final Console console;
  private final Limits limits;

  Machine(TmProgram program, Console console, Limits limits) {
    this.program = program;
    this.console = console;
    this.limits = limits;
    this.data = SpareMemory.take(limits.memoryWords());
    data[0] = data.length - 1;
  }

  int pc() {
    return registers[PC];
  }

  /** The line at which a fault is reported. For a jump out of the memory, it is the jump's. */
  int line() {
    return current < 0 ? 0 : program.at(current).line();
  }

  /** Fetches, advances r7, then executes. Returns false after {@code HALT}. */
  boolean step() {
    if (steps >= limits.steps()) {
      throw Trap.outOfSteps(limits);
    }
    steps++;
    if (!program.holds(pc())) {
      throw new Trap(
          Fault.Kind.BAD_ADDRESS,
          "instruction memory fault: location "
              + pc()
              + " is outside 0 to "
              + (program.size() - 1));
    }
    current = registers[PC]++;
    TmInstruction instruction = program.at(current);
    execute(instruction);
    return instruction.opcode() != Opcode.HALT;
  }

  private void execute(TmInstruction instruction) {
    int r = instruction.r();
    int s = registers[instruction.s()];
    int t = registers[instruction.t()];
    int address = instruction.d() + s;
    switch (instruction.opcode()) {
      case HALT -> {}
      case IN -> registers[r] = console.readInt();
      case OUT -> console.print(registers[r] + "\n");
      case ADD -> registers[r] = s + t;
      case SUB -> registers[r] = s - t;
      case MUL -> registers[r] = s * t;
      case DIV -> registers[r] = s / nonZero(t);
      case LD -> registers[r] = data[checked(address)];
      case ST -> data[checked(address)] = registers[r];
      case LDA -> registers[r] = address;
      case LDC -> registers[r] = instruction.d();
      case JLT -> jumpIf(registers[r] < 0, address);
      case JLE -> jumpIf(registers[r] <= 0, address);
      case JGT -> jumpIf(registers[r] > 0, address);
      case JGE -> jumpIf(registers[r] >= 0, address);
      case JEQ -> jumpIf(registers[r] == 0, address);
      case JNE -> jumpIf(registers[r] != 0, address);
      case FADD -> registers[r] = bits(real(s) + real(t));
      case FSUB -> registers[r] = bits(real(s) - real(t));
      case FMUL -> registers[r] = bits(real(s) * real(t));
      case FDIV -> registers[r] = bits(real(s) / real(t));
      case FCMP -> registers[r] = real(s) < real(t) ? -1 : real(s) == real(t) ? 0 : 1;
      case ITOF -> registers[r] = bits((float) s);
      case GETI -> registers[r] = console.readIntLine();
      case GETF -> registers[r] = bits(console.readFloatLine());
      case PUTI -> console.print(Integer.toString(registers[r]));
      case PUTF -> console.print(real(registers[r]));
      case PUTC -> console.write(new byte[] {(byte) registers[r]});
    }
  }

  private void jumpIf(boolean condition, int location) {
    if (condition) {
      registers[PC] = location;
    }
  }

  private int checked(int address) {
    if (address < 0 || address >= data.length) {
      NamedFault.raiseIfAt(address);
      throw new Trap(
          Fault.Kind.BAD_ADDRESS,
          "data memory fault: address " + address + " is outside 0 to " + (data.length - 1));
    }
    return address;
  }

  private static int nonZero(int divisor) {
    if (divisor == 0) {
      throw Trap.divisionByZero();
    }
    return divisor;
  }

  private static float real(int bits) {
    return Float.intBitsToFloat(bits);
  }

  private static int bits(float real) {
    return Float.floatToIntBits(real);
  }
}
