package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.tm.Opcode;
import dev.lockstep.compiler.typed.BinaryOp;

/** A TM instruction, or a short fixed sequence of them, on virtual registers. */
sealed interface Operation extends Step {
  /** As a register: r6. */
  int FRAME = -2;

  /** As a base: the frame of the procedure that is about to be called. */
  int NEXT_FRAME = -3;

  /** As a base: address 0. */
  int ABSOLUTE = -4;

  int line();

  @Override
  default int written() {
    return NONE;
  }

  @Override
  default int[] read() {
    return new int[0];
  }

  /** The same operation on other registers, given as {@link #written} and {@link #read} are. */
  default Operation on(int written, int[] read) {
    return this;
  }

  void emit(Emitter emitter);

  /** {@code r,s,t}: arithmetic, or input with no operands. */
  record Compute(Opcode opcode, int written, int left, int right, int line) implements Operation {
    @Override
    public int[] read() {
      return new int[] {left, right};
    }

    @Override
    public Operation on(int newWritten, int[] read) {
      return new Compute(opcode, newWritten, read[0], read[1], line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.registers(opcode, written, left, right);
    }
  }

  record Print(Opcode opcode, int value, int line) implements Operation {
    @Override
    public int[] read() {
      return new int[] {value};
    }

    @Override
    public Operation on(int written, int[] read) {
      return new Print(opcode, read[0], line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.registers(opcode, value, NONE, NONE);
    }
  }

  /** {@code LD} or {@code LDA}. A constant is an absolute address, and a move is {@code 0(s)}. */
  record Load(Opcode opcode, int written, int displacement, int base, int line)
      implements Operation {
    boolean isMove() {
      return opcode == Opcode.LDA && displacement == 0 && base >= 0;
    }

    @Override
    public int[] read() {
      return new int[] {base};
    }

    @Override
    public Operation on(int newWritten, int[] read) {
      return new Load(opcode, newWritten, displacement, read[0], line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.memory(opcode, written, displacement, base);
    }
  }

  record Store(int value, int displacement, int base, int line) implements Operation {
    @Override
    public int[] read() {
      return new int[] {value, base};
    }

    @Override
    public Operation on(int written, int[] read) {
      return new Store(read[0], displacement, read[1], line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.memory(Opcode.ST, value, displacement, base);
    }
  }

  record CheckSubscript(int subscript, int line) implements Operation {
    @Override
    public int[] read() {
      return new int[] {subscript};
    }

    @Override
    public Operation on(int written, int[] read) {
      return new CheckSubscript(read[0], line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.checkSubscript(subscript);
    }
  }

  record Label(int placesLabel, int line) implements Operation {
    @Override
    public void emit(Emitter emitter) {
      emitter.label(placesLabel);
    }
  }

  record Jump(int jumpsTo, int line) implements Operation {
    @Override
    public boolean fallsThrough() {
      return false;
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.jump(jumpsTo);
    }
  }

  /** Compares a register with zero. */
  record Test(BinaryOp relation, int value, int jumpsTo, int line) implements Operation {
    @Override
    public int[] read() {
      return new int[] {value};
    }

    @Override
    public Operation on(int written, int[] read) {
      return new Test(relation, read[0], jumpsTo, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.test(this);
    }
  }

  /** Orders two registers, using the written one for their difference. */
  record Compare(BinaryOp relation, int written, int left, int right, int jumpsTo, int line)
      implements Operation {
    @Override
    public int[] read() {
      return new int[] {left, right};
    }

    @Override
    public Operation on(int newWritten, int[] read) {
      return new Compare(relation, newWritten, read[0], read[1], jumpsTo, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.compare(this);
    }
  }

  /** The arguments are in the next frame already. */
  record Call(int written, int procedure, int line) implements Operation {
    @Override
    public Operation on(int newWritten, int[] read) {
      return new Call(newWritten, procedure, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.call(this);
    }
  }

  record Return(int value, int line) implements Operation {
    @Override
    public int[] read() {
      return new int[] {value};
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }

    @Override
    public Operation on(int written, int[] read) {
      return new Return(read[0], line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.leave(value);
    }
  }
}
