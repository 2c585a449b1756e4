package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Translates the expressions on objects.
 *
 * <p>The address of a field or an element is used by the very next instruction. So no call comes
 * between the two, and a collector that moves objects never meets a pointer into the middle of one.
 */
record ObjectLowering(ProcedureBuilder code, ExpressionLowering expressions)
    implements ObjectExpression.ObjectVisitor<Operand> {
  @Override
  public Operand newObject(ObjectExpression.NewObject creation) {
    Slot object = code.temporary(Type.REFERENCE);
    code.add(new ObjectInstruction.NewObject(object, creation.classNumber(), creation.line()));
    return object;
  }

  @Override
  public Operand newArray(ObjectExpression.NewArray creation) {
    Operand length = operandsOf(creation).get(0);
    Slot array = code.temporary(Type.REFERENCE);
    code.add(new ObjectInstruction.NewArray(array, length, creation.line()));
    return array;
  }

  @Override
  public Operand length(ObjectExpression.Length length) {
    Operand array = operandsOf(length).get(0);
    Slot result = code.temporary();
    code.add(new ObjectInstruction.Length(result, array, length.line()));
    return result;
  }

  @Override
  public Operand getField(ObjectExpression.GetField get) {
    return load(fieldAddress(operandsOf(get), get.field(), get.line()), get);
  }

  @Override
  public Operand setField(ObjectExpression.SetField set) {
    List<Operand> operands = operandsOf(set);
    return store(fieldAddress(operands, set.field(), set.line()), operands.get(1), set.line());
  }

  @Override
  public Operand getElement(ObjectExpression.GetElement get) {
    return load(elementAddress(operandsOf(get), get.line()), get);
  }

  @Override
  public Operand setElement(ObjectExpression.SetElement set) {
    List<Operand> operands = operandsOf(set);
    return store(elementAddress(operands, set.line()), operands.get(2), set.line());
  }

  @Override
  public Operand send(ObjectExpression.Send send) {
    List<Operand> operands = operandsOf(send);
    Slot method = code.temporary();
    code.add(
        new ObjectInstruction.MethodAddress(
            method, operands.get(0), send.method().index(), send.line()));
    operands.add(0, method);
    Slot result = code.temporary(send.type());
    code.add(new ObjectInstruction.CallThrough(result, List.copyOf(operands), send.line()));
    return result;
  }

  /** No MiniJava expression can change a local, so an earlier operand needs no copy. */
  private List<Operand> operandsOf(ObjectExpression expression) {
    List<Operand> operands = new ArrayList<>();
    for (Expression operand : expression.operands()) {
      operands.add(operand.accept(expressions));
    }
    return operands;
  }

  private Slot fieldAddress(List<Operand> operands, ClassLayout.Field field, int line) {
    Slot address = code.temporary();
    code.add(
        new ObjectInstruction.FieldAddress(address, operands.get(0), TacClass.field(field), line));
    return address;
  }

  private Slot elementAddress(List<Operand> operands, int line) {
    Slot address = code.temporary();
    code.add(new ObjectInstruction.ElementAddress(address, operands.get(0), operands.get(1), line));
    return address;
  }

  private Slot load(Slot address, ObjectExpression read) {
    Slot value = code.temporary(read.type());
    code.add(new Instruction.Load(value, address, read.line()));
    return value;
  }

  private Operand store(Slot address, Operand value, int line) {
    code.add(new Instruction.Store(address, value, line));
    return value;
  }
}
