package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The instructions on objects and on arrays in the heap. Each can fault, so none is pure. */
public sealed interface ObjectInstruction extends Instruction {
  List<Operand> operands();

  void accept(ObjectVisitor visitor);

  @Override
  default void accept(Instruction.Visitor visitor) {
    accept(visitor.objects());
  }

  @Override
  default int readCount() {
    return operands().size();
  }

  @Override
  default @Nullable Operand operandAt(int index) {
    return index < operands().size() ? operands().get(index) : null;
  }

  @Override
  default boolean isPure() {
    return false;
  }

  interface ObjectVisitor {
    void newObject(NewObject creation);

    void newArray(NewArray creation);

    void length(Length length);

    void field(FieldAddress field);

    void element(ElementAddress element);

    void method(MethodAddress method);

    void callThrough(CallThrough call);
  }

  /** {@code x := new C} */
  record NewObject(Slot target, int classNumber, int line) implements ObjectInstruction {
    @Override
    public List<Operand> operands() {
      return List.of();
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new NewObject(slots.apply(target), classNumber, line);
    }

    @Override
    public void accept(ObjectVisitor visitor) {
      visitor.newObject(this);
    }
  }

  /** {@code x := new [y]} */
  record NewArray(Slot target, Operand length, int line) implements ObjectInstruction {
    @Override
    public List<Operand> operands() {
      return List.of(length);
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new NewArray(slots.apply(target), values.apply(length), line);
    }

    @Override
    public void accept(ObjectVisitor visitor) {
      visitor.newArray(this);
    }
  }

  /** {@code x := y length} */
  record Length(Slot target, Operand array, int line) implements ObjectInstruction {
    @Override
    public List<Operand> operands() {
      return List.of(array);
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Length(slots.apply(target), values.apply(array), line);
    }

    @Override
    public void accept(ObjectVisitor visitor) {
      visitor.length(this);
    }
  }

  /** {@code x := y field f} */
  record FieldAddress(Slot target, Operand object, TacClass.Field field, int line)
      implements ObjectInstruction {
    @Override
    public List<Operand> operands() {
      return List.of(object);
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new FieldAddress(slots.apply(target), values.apply(object), field, line);
    }

    @Override
    public void accept(ObjectVisitor visitor) {
      visitor.field(this);
    }
  }

  /** {@code x := y element z} */
  record ElementAddress(Slot target, Operand array, Operand subscript, int line)
      implements ObjectInstruction {
    @Override
    public List<Operand> operands() {
      return List.of(array, subscript);
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new ElementAddress(
          slots.apply(target), values.apply(array), values.apply(subscript), line);
    }

    @Override
    public void accept(ObjectVisitor visitor) {
      visitor.element(this);
    }
  }

  /** {@code x := y method n} */
  record MethodAddress(Slot target, Operand object, int index, int line)
      implements ObjectInstruction {
    @Override
    public List<Operand> operands() {
      return List.of(object);
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new MethodAddress(slots.apply(target), values.apply(object), index, line);
    }

    @Override
    public void accept(ObjectVisitor visitor) {
      visitor.method(this);
    }
  }

  /** {@code x := call *y, n}. The first operand is y, and the params follow it. */
  record CallThrough(@Nullable Slot target, List<Operand> operands, int line)
      implements ObjectInstruction {
    public Operand pointer() {
      return operands.get(0);
    }

    public List<Operand> arguments() {
      return operands.subList(1, operands.size());
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new CallThrough(
          target == null ? null : slots.apply(target),
          operands.stream().map(values).toList(),
          line);
    }

    @Override
    public void accept(ObjectVisitor visitor) {
      visitor.callThrough(this);
    }
  }
}
