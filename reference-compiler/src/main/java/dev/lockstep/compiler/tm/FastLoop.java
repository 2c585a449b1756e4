package dev.lockstep.compiler.tm;

import static dev.lockstep.compiler.tm.TmInstruction.PC;

/**
 * Runs the common instructions quickly, and stops at anything else (input, output, a halt, a fault)
 * so that {@link Machine#step} can deal with it. Leaving it out would change only the speed.
 *
 * <p>Each instruction is decoded once into a {@code long}. Addresses relative to r7 are made
 * absolute and writes to r7 become jumps, so the program counter can live in a local variable.
 */
final class FastLoop {
  private static final int OTHER = 0;
  private static final int ADD = 1;
  private static final int SUB = 2;
  private static final int MUL = 3;
  private static final int DIV = 4;
  private static final int LOAD = 5;
  private static final int STORE = 6;
  private static final int ADDRESS = 7;
  private static final int JUMP = 8;
  private static final int JUMP_VIA_MEMORY = 9;
  private static final int JLT = 10;
  private static final int JLE = 11;
  private static final int JGT = 12;
  private static final int JGE = 13;
  private static final int JEQ = 14;
  private static final int JNE = 15;

  /** From the low end: a byte each for the operation, r and s, a spare byte, then d or t. */
  private final long[] code;

  FastLoop(TmInstruction[] cells) {
    code = new long[cells.length];
    for (int location = 0; location < cells.length; location++) {
      code[location] = decode(cells[location], location);
    }
  }

  private static long decode(TmInstruction cell, int location) {
    int operation = operation(cell);
    int s = cell.s();
    int last = cell.opcode().takesAddress() ? cell.d() : cell.t();
    // In the loop r7 reads as zero, which makes it the base of every absolute address.
    if (cell.opcode() == Opcode.LDC) {
      s = PC;
    } else if (cell.opcode().takesAddress() && s == PC) {
      last += location + 1;
    }
    return operation | (cell.r() << 8) | (s << 16) | ((long) last << 32);
  }

  private static int operation(TmInstruction cell) {
    if (cell.r() == PC) {
      return switch (cell.opcode()) {
        case LDA, LDC -> JUMP;
        case LD -> JUMP_VIA_MEMORY;
        default -> OTHER;
      };
    }
    if (!cell.opcode().takesAddress() && (cell.s() == PC || cell.t() == PC)) {
      return OTHER;
    }
    return switch (cell.opcode()) {
      case ADD -> ADD;
      case SUB -> SUB;
      case MUL -> MUL;
      case DIV -> DIV;
      case LD -> LOAD;
      case ST -> STORE;
      case LDA, LDC -> ADDRESS;
      case JLT -> JLT;
      case JLE -> JLE;
      case JGT -> JGT;
      case JGE -> JGE;
      case JEQ -> JEQ;
      case JNE -> JNE;
      default -> OTHER;
    };
  }

  /** Advances the machine until it needs {@link Machine#step} or has taken {@code limit} steps. */
  void run(Machine machine, long limit) {
    // Short slices let the JIT compile the method as a whole, and not only from inside its loop.
    int slice = 1 << 14;
    while (runSlice(machine, (int) Math.min(slice, limit - machine.steps)) == slice) {
      // The whole slice ran, so there is more to do.
    }
  }

  private int runSlice(Machine machine, int budget) {
    int[] data = machine.data;
    int[] registers = new int[TmInstruction.REGISTERS];
    System.arraycopy(machine.registers, 0, registers, 0, PC);
    int pc = machine.pc();
    int previous = machine.current;
    int left = budget;
    running:
    for (; left > 0 && pc >= 0 && pc < code.length; left--) {
      long word = code[pc];
      int r = ((int) word >> 8) & 7;
      int s = registers[((int) word >> 16) & 7];
      int last = (int) (word >> 32);
      int address = s + last;
      int next = pc + 1;
      switch ((int) word & 15) {
        case ADD -> registers[r] = s + registers[last & 7];
        case SUB -> registers[r] = s - registers[last & 7];
        case MUL -> registers[r] = s * registers[last & 7];
        case DIV -> {
          if (registers[last & 7] == 0) {
            break running;
          }
          registers[r] = s / registers[last & 7];
        }
        case LOAD -> {
          if (address < 0 || address >= data.length) {
            break running;
          }
          registers[r] = data[address];
        }
        case STORE -> {
          if (address < 0 || address >= data.length) {
            break running;
          }
          data[address] = registers[r];
        }
        case JUMP_VIA_MEMORY -> {
          if (address < 0 || address >= data.length) {
            break running;
          }
          next = data[address];
        }
        case ADDRESS -> registers[r] = address;
        case JUMP -> next = address;
        case JLT -> next = registers[r] < 0 ? address : next;
        case JLE -> next = registers[r] <= 0 ? address : next;
        case JGT -> next = registers[r] > 0 ? address : next;
        case JGE -> next = registers[r] >= 0 ? address : next;
        case JEQ -> next = registers[r] == 0 ? address : next;
        case JNE -> next = registers[r] != 0 ? address : next;
        default -> {
          break running;
        }
      }
      previous = pc;
      pc = next;
    }
    System.arraycopy(registers, 0, machine.registers, 0, PC);
    machine.registers[PC] = pc;
    machine.current = previous;
    machine.steps += budget - left;
    return budget - left;
  }
}
