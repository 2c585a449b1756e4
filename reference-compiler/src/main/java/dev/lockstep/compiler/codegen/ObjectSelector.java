package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.ObjectInstruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.tm.NamedFault;
import dev.lockstep.compiler.tm.Opcode;
import dev.lockstep.compiler.typed.BinaryOp;
import org.jspecify.annotations.Nullable;

/** Instruction selection for objects. Allocation is a call of the run-time support. */
record ObjectSelector(Selector code, StaticData data) implements ObjectInstruction.ObjectVisitor {
  /**
   * Opens a procedure. The stack and the heap grow toward each other, so a call may have to collect
   * garbage, as an allocation may.
   */
  void checkStack() {
    int limit = code.newRegister();
    int room = code.newRegister();
    int fits = code.newLabel();
    code.load(
        Opcode.LD, limit, new Selector.Address(data.global("stackLimit"), Operation.ABSOLUTE));
    code.add(new Operation.Compute(Opcode.SUB, room, Operation.FRAME, limit, code.line()));
    code.add(new Operation.Test(BinaryOp.AT_LEAST, room, fits, code.line()));
    callSupport(null, "makeRoom", Operand.ZERO);
    code.add(new Operation.Label(fits, code.line()));
  }

  @Override
  public void newObject(ObjectInstruction.NewObject creation) {
    callSupport(
        creation.target(),
        "newObject",
        new Operand.Constant(data.classAddress(creation.classNumber()), false));
  }

  @Override
  public void newArray(ObjectInstruction.NewArray creation) {
    faultIf(BinaryOp.LESS, code.register(creation.length()), NamedFault.NEGATIVE_LENGTH);
    callSupport(creation.target(), "newArray", creation.length());
  }

  @Override
  public void length(ObjectInstruction.Length length) {
    code.load(
        Opcode.LD,
        length.written(),
        new Selector.Address(StaticData.LENGTH, notNull(length.array())));
  }

  @Override
  public void field(ObjectInstruction.FieldAddress field) {
    code.sum(
        field.target(),
        new Selector.Address(StaticData.FIRST_FIELD, notNull(field.object())),
        new Selector.Address(field.field().offset(), Operation.ABSOLUTE));
  }

  @Override
  public void element(ObjectInstruction.ElementAddress element) {
    int array = notNull(element.array());
    int subscript = code.register(element.subscript());
    faultIf(BinaryOp.LESS, subscript, NamedFault.BAD_SUBSCRIPT);
    int length = code.newRegister();
    int excess = code.newRegister();
    code.load(Opcode.LD, length, new Selector.Address(StaticData.LENGTH, array));
    code.add(new Operation.Compute(Opcode.SUB, excess, subscript, length, code.line()));
    faultIf(BinaryOp.AT_LEAST, excess, NamedFault.BAD_SUBSCRIPT);
    code.sum(
        element.target(),
        new Selector.Address(StaticData.FIRST_ELEMENT, array),
        new Selector.Address(0, subscript));
  }

  /** Two loads: from the object to its class, and from the class to the method. */
  @Override
  public void method(ObjectInstruction.MethodAddress method) {
    int type = code.newRegister();
    code.load(Opcode.LD, type, new Selector.Address(StaticData.CLASS, notNull(method.object())));
    code.load(
        Opcode.LD,
        method.written(),
        new Selector.Address(StaticData.FIRST_METHOD + method.index(), type));
  }

  /** The pointer waits in the word for the return address, which the callee has not filled yet. */
  @Override
  public void callThrough(ObjectInstruction.CallThrough call) {
    code.pass(code.register(call.pointer()), Frame.RETURN_ADDRESS);
    code.call(
        new Instruction.Call(
            call.target(), Operation.Call.THROUGH_POINTER, call.arguments(), call.line()));
  }

  private void callSupport(@Nullable Slot target, String procedure, Operand argument) {
    int frame = code.newRegister();
    code.load(Opcode.LDA, frame, new Selector.Address(0, Operation.NEXT_FRAME));
    code.pass(frame, Frame.argument(0));
    code.pass(code.register(argument), Frame.argument(1));
    code.add(
        new Operation.Call(Operand.localNumber(target), data.procedure(procedure), code.line()));
  }

  /** A register that holds the reference. The caller of a method has checked {@code this}. */
  private int notNull(Operand reference) {
    int register = code.register(reference);
    if (!(reference instanceof Slot slot && slot.name().equals("this"))) {
      faultIf(BinaryOp.EQUAL, register, NamedFault.NULL_REFERENCE);
    }
    return register;
  }

  private void faultIf(BinaryOp relation, int register, NamedFault fault) {
    code.add(new Operation.FaultIf(relation, register, fault, code.line()));
  }
}
