package dev.lockstep.compiler.tm;

import static dev.lockstep.compiler.tm.TmInstruction.PC;

import java.util.Arrays;

/**
 * Runs the common instructions quickly, and stops at anything else (input, output, a halt, a fault)
 * so that {@link Machine#step} can deal with it. Leaving it out would change only the speed.
 *
 * <p>Each instruction is decoded once. Addresses relative to r7 are made absolute and writes to r7
 * become jumps, so the program counter can live in a local variable. Steps are counted only at
 * jumps, by how far the counter has moved since the last one.
 */
final class FastLoop {
  /**
   * Short slices let the JIT compile {@link #runSlice} whole, and not only from inside its loop.
   */
  private static final int SLICE = 1 << 14;

  /** A register's number is masked with this, which lets the JIT drop the check of the index. */
  private static final int MASK = TmInstruction.REGISTERS - 1;

  private static final Decoded LEFT_TO_MACHINE = new Decoded(Opcode.HALT, 0, 0, 0);

  private final Decoded[] code;

  /**
   * r7 reads as zero here, so it is the base of each absolute address, and {@code JEQ} on it always
   * jumps. {@code LD 7} is recognised by its r.
   *
   * @param last d or t, whichever the form has
   */
  private record Decoded(Opcode opcode, int r, int s, int last) {}

  FastLoop(TmInstruction[] cells) {
    code = new Decoded[cells.length];
    Arrays.setAll(code, location -> decode(cells[location], location));
  }

  private static Decoded decode(TmInstruction cell, int location) {
    Opcode opcode = cell.opcode();
    if (!opcode.takesAddress()) {
      boolean usesPc = cell.r() == PC || cell.s() == PC || cell.t() == PC;
      // Unfilled cells are halts, and may be millions, so all halts share one object.
      return (usesPc || opcode == Opcode.HALT)
          ? LEFT_TO_MACHINE
          : new Decoded(opcode, cell.r(), cell.s(), cell.t());
    }
    boolean constant = opcode == Opcode.LDC;
    int base = constant ? PC : cell.s();
    int displacement = cell.d() + (base == PC && !constant ? location + 1 : 0);
    if (constant || opcode == Opcode.LDA) {
      return new Decoded(cell.r() == PC ? Opcode.JEQ : Opcode.LDA, cell.r(), base, displacement);
    }
    return (cell.r() == PC && opcode != Opcode.LD)
        ? LEFT_TO_MACHINE
        : new Decoded(opcode, cell.r(), base, displacement);
  }

  /** Advances the machine until it needs {@link Machine#step} or has taken {@code limit} steps. */
  void run(Machine machine, long limit) {
    while (runSlice(machine, (int) Math.min(SLICE, limit - machine.steps)) == SLICE) {
      // The whole slice ran, so there is more to do.
    }
  }

  private int runSlice(Machine machine, int budget) {
    int[] data = machine.data;
    int[] registers = new int[TmInstruction.REGISTERS];
    System.arraycopy(machine.registers, 0, registers, 0, PC);
    int pc = machine.pc();
    int left = budget;
    while (left > 0 && pc >= 0 && pc < code.length) {
      int stop = runStraight(pc, Math.min(code.length, pc + left), registers, data);
      left -= stop - pc;
      machine.current = stop > pc ? stop - 1 : machine.current;
      pc = stop;
      if (left == 0 || pc == code.length) {
        break;
      }
      Decoded next = code[pc];
      int address = registers[next.s() & MASK] + next.last();
      if (next.opcode().isJump()) {
        pc = address;
      } else if (next.opcode() == Opcode.LD && address >= 0 && address < data.length) {
        pc = data[address];
      } else {
        break;
      }
      machine.current = stop;
      left--;
    }
    System.arraycopy(registers, 0, machine.registers, 0, PC);
    machine.registers[PC] = pc;
    machine.steps += budget - left;
    return budget - left;
  }

  /**
   * Runs up to the first instruction that jumps or is not for this loop, and gives its location.
   * The commonest opcodes are tested first, which measures faster than a switch.
   */
  private int runStraight(int start, int end, int[] registers, int[] data) {
    for (int pc = start; pc < end; pc++) {
      Decoded next = code[pc];
      Opcode opcode = next.opcode();
      int r = next.r() & MASK;
      int s = registers[next.s() & MASK];
      int address = s + next.last();
      if (opcode == Opcode.LDA) {
        registers[r] = address;
      } else if (opcode == Opcode.LD && r != PC && address >= 0 && address < data.length) {
        registers[r] = data[address];
      } else if (opcode == Opcode.ST && address >= 0 && address < data.length) {
        data[address] = registers[r];
      } else if (opcode == Opcode.ADD) {
        registers[r] = s + registers[next.last() & MASK];
      } else if (isJumpNotTaken(opcode, registers[r])) {
        // It changes nothing.
      } else if (opcode == Opcode.SUB) {
        registers[r] = s - registers[next.last() & MASK];
      } else if (opcode == Opcode.MUL) {
        registers[r] = s * registers[next.last() & MASK];
      } else if (opcode == Opcode.DIV && registers[next.last() & MASK] != 0) {
        registers[r] = s / registers[next.last() & MASK];
      } else {
        return pc;
      }
    }
    return end;
  }

  private static boolean isJumpNotTaken(Opcode opcode, int value) {
    return (opcode == Opcode.JLT && value >= 0)
        || (opcode == Opcode.JGE && value < 0)
        || (opcode == Opcode.JNE && value == 0)
        || (opcode == Opcode.JEQ && value != 0)
        || (opcode == Opcode.JLE && value > 0)
        || (opcode == Opcode.JGT && value <= 0);
  }
}
