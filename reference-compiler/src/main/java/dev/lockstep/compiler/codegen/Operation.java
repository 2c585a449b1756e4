package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.tm.NamedFault;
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
  default int readCount() {
    return 2;
  }

  @Override
  default int read(int index) {
    return NONE;
  }

  /** The same operation on other registers: the one written, and the two read. */
  default Operation on(int written, int first, int second) {
    return this;
  }

  void emit(Emitter emitter);

  /** {@code r,s,t}: arithmetic, or input with no operands. */
  record Compute(Opcode opcode, int written, int left, int right, int line) implements Operation {
    @Override
    public int read(int index) {
      return index == 0 ? left : right;
    }

    @Override
    public Operation on(int newWritten, int first, int second) {
      return new Compute(opcode, newWritten, first, second, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.registers(opcode, written, left, right);
    }
  }

  record Print(Opcode opcode, int value, int line) implements Operation {
    @Override
    public int read(int index) {
      return index == 0 ? value : NONE;
    }

    @Override
    public Operation on(int written, int first, int second) {
      return new Print(opcode, first, line);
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
    public int read(int index) {
      return index == 0 ? base : NONE;
    }

    @Override
    public Operation on(int newWritten, int first, int second) {
      return new Load(opcode, newWritten, displacement, first, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.memory(opcode, written, displacement, base);
    }
  }

  record Store(int value, int displacement, int base, int line) implements Operation {
    @Override
    public int read(int index) {
      return index == 0 ? value : base;
    }

    @Override
    public Operation on(int written, int first, int second) {
      return new Store(first, displacement, second, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.memory(Opcode.ST, value, displacement, base);
    }
  }

  record CheckSubscript(int subscript, int line) implements Operation {
    @Override
    public int read(int index) {
      return index == 0 ? subscript : NONE;
    }

    @Override
    public Operation on(int written, int first, int second) {
      return new CheckSubscript(first, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.checkSubscript(subscript);
    }
  }

  /** Stops the program if a register compares with zero in this way. */
  record FaultIf(BinaryOp relation, int value, NamedFault fault, int line) implements Operation {
    @Override
    public int read(int index) {
      return index == 0 ? value : NONE;
    }

    @Override
    public Operation on(int written, int first, int second) {
      return new FaultIf(relation, first, fault, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.faultIf(this);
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
    public int read(int index) {
      return index == 0 ? value : NONE;
    }

    @Override
    public Operation on(int written, int first, int second) {
      return new Test(relation, first, jumpsTo, line);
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
    public int read(int index) {
      return index == 0 ? left : right;
    }

    @Override
    public Operation on(int newWritten, int first, int second) {
      return new Compare(relation, newWritten, first, second, jumpsTo, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.compare(this);
    }
  }

  /** The arguments are in the next frame already. */
  record Call(int written, int procedure, int line) implements Operation {
    /** As the procedure: the one whose location is in the first word of the next frame. */
    static final int THROUGH_POINTER = -1;

    @Override
    public Operation on(int newWritten, int first, int second) {
      return new Call(newWritten, procedure, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.call(this);
    }
  }

  record Return(int value, int line) implements Operation {
    @Override
    public int read(int index) {
      return index == 0 ? value : NONE;
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }

    @Override
    public Operation on(int written, int first, int second) {
      return new Return(first, line);
    }

    @Override
    public void emit(Emitter emitter) {
      emitter.leave(value);
    }
  }
}
