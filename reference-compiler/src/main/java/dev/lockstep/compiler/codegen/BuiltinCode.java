package dev.lockstep.compiler.codegen;

import static dev.lockstep.compiler.flow.Step.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.tm.Opcode;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Type;

/** The built-in functions, expanded in line. Only VC's need the extended opcodes. */
final class BuiltinCode {
  private final Routine routine;
  private final int line;

  BuiltinCode(Routine routine, int line) {
    this.routine = routine;
    this.line = line;
  }

  void read(Builtin builtin, int result) {
    if (builtin == Builtin.INPUT) {
      add(new Operation.Compute(Opcode.IN, result, NONE, NONE, line));
      return;
    }
    boolean isFloat = builtin.result() == Type.FLOAT;
    print(builtin.prompt());
    add(new Operation.Compute(isFloat ? Opcode.GETF : Opcode.GETI, result, NONE, NONE, line));
    print(Builtin.ECHO_OPENING);
    add(new Operation.Print(isFloat ? Opcode.PUTF : Opcode.PUTI, result, line));
    print(Builtin.ECHO_CLOSING);
  }

  void print(Builtin builtin, int value) {
    Type type = builtin.parameters().get(0);
    if (type == Type.INT) {
      add(new Operation.Print(builtin.ending().isEmpty() ? Opcode.PUTI : Opcode.OUT, value, line));
      return;
    }
    if (type == Type.FLOAT) {
      add(new Operation.Print(Opcode.PUTF, value, line));
    } else {
      printBoolean(value);
    }
    print(builtin.ending());
  }

  void print(String text) {
    for (byte next : text.getBytes(UTF_8)) {
      int register = routine.newRegister();
      add(new Operation.Load(Opcode.LDA, register, next & 0xff, Operation.ABSOLUTE, line));
      add(new Operation.Print(Opcode.PUTC, register, line));
    }
  }

  private void printBoolean(int value) {
    int isFalse = routine.newLabel();
    int end = routine.newLabel();
    add(new Operation.Test(BinaryOp.EQUAL, value, isFalse, line));
    print("true");
    add(new Operation.Jump(end, line));
    add(new Operation.Label(isFalse, line));
    print("false");
    add(new Operation.Label(end, line));
  }

  private void add(Operation operation) {
    routine.code.add(operation);
  }
}
