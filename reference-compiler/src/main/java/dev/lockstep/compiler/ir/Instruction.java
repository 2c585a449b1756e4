package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A three-address instruction. Its line is in the text that it was lowered or parsed from. */
public sealed interface Instruction extends Step
    permits Instruction.Transfer,
        Instruction.Copy,
        Instruction.Unary,
        Instruction.Binary,
        Instruction.AddressOf,
        Instruction.Load,
        Instruction.Store,
        Instruction.CheckSubscript,
        Instruction.Label,
        Instruction.Jump,
        Instruction.Branch,
        ObjectInstruction {
  int line();

  /** The slot that gets the result. */
  default @Nullable Slot target() {
    return null;
  }

  /** The operand at this index, or null if there is none. */
  default @Nullable Operand operandAt(int index) {
    return null;
  }

  /**
   * The same instruction with the slots that it writes or points to, and its operands, replaced.
   */
  default Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
    return this;
  }

  /** The same instruction with another label, if it is one or jumps to one. */
  default Instruction withLabel(int label) {
    return this;
  }

  /** Whether it does nothing but set its target. */
  default boolean isPure() {
    return target() != null;
  }

  void accept(Visitor visitor);

  @Override
  default int written() {
    return Operand.localNumber(target());
  }

  @Override
  default int readCount() {
    return 2;
  }

  @Override
  default int read(int index) {
    return Operand.localNumber(operandAt(index));
  }

  /** A call or a return, which passes any number of operands. */
  sealed interface Transfer extends Instruction {
    List<Operand> operands();

    @Override
    default int readCount() {
      return operands().size();
    }

    @Override
    default Operand operandAt(int index) {
      return operands().get(index);
    }

    @Override
    default boolean isPure() {
      return false;
    }

    default List<Operand> mapOperands(UnaryOperator<Operand> values) {
      List<Operand> mapped = new ArrayList<>(operands());
      mapped.replaceAll(values);
      return List.copyOf(mapped);
    }
  }

  interface Visitor {
    void copy(Copy copy);

    void unary(Unary unary);

    void binary(Binary binary);

    void addressOf(AddressOf addressOf);

    void load(Load load);

    void store(Store store);

    void checkSubscript(CheckSubscript check);

    void label(Label label);

    void jump(Jump jump);

    void branch(Branch branch);

    void call(Call call);

    void callBuiltin(CallBuiltin call);

    void leave(Return leave);

    /** The rest of this pass, if it is for code with objects. */
    default ObjectInstruction.ObjectVisitor objects() {
      throw new UnsupportedOperationException("this pass is for code without objects");
    }
  }

  /** {@code x := y} */
  record Copy(Slot target, Operand source, int line) implements Instruction {
    @Override
    public @Nullable Operand operandAt(int index) {
      return index == 0 ? source : null;
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Copy(slots.apply(target), values.apply(source), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.copy(this);
    }
  }

  /** {@code x := op y} */
  record Unary(Slot target, UnaryOp operator, Operand operand, int line) implements Instruction {
    @Override
    public @Nullable Operand operandAt(int index) {
      return index == 0 ? operand : null;
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Unary(slots.apply(target), operator, values.apply(operand), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.unary(this);
    }
  }

  /** {@code x := y op z} */
  record Binary(Slot target, BinaryOp operator, Operand left, Operand right, int line)
      implements Instruction {
    @Override
    public Operand operandAt(int index) {
      return index == 0 ? left : right;
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Binary(
          slots.apply(target), operator, values.apply(left), values.apply(right), line);
    }

    /** A division that might fault has to happen even if nothing reads its result. */
    @Override
    public boolean isPure() {
      return operator != BinaryOp.DIVIDE
          || (right instanceof Operand.Constant divisor && divisor.word() != 0);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.binary(this);
    }
  }

  /** {@code x := &y} */
  record AddressOf(Slot target, Slot slot, int line) implements Instruction {
    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new AddressOf(slots.apply(target), slots.apply(slot), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.addressOf(this);
    }
  }

  /** {@code x := *y} */
  record Load(Slot target, Operand address, int line) implements Instruction {
    @Override
    public @Nullable Operand operandAt(int index) {
      return index == 0 ? address : null;
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Load(slots.apply(target), values.apply(address), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.load(this);
    }
  }

  /** {@code *x := y} */
  record Store(Operand address, Operand value, int line) implements Instruction {
    @Override
    public Operand operandAt(int index) {
      return index == 0 ? address : value;
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Store(values.apply(address), values.apply(value), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.store(this);
    }
  }

  /** Faults if the subscript is negative. In text it is a call of a built-in. */
  record CheckSubscript(Operand subscript, int line) implements Instruction {
    static final String NAME = "checkSubscript";

    @Override
    public @Nullable Operand operandAt(int index) {
      return index == 0 ? subscript : null;
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new CheckSubscript(values.apply(subscript), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.checkSubscript(this);
    }
  }

  /** {@code label L} */
  record Label(int placesLabel, int line) implements Instruction {
    @Override
    public Instruction withLabel(int label) {
      return new Label(label, line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.label(this);
    }
  }

  /** {@code goto L} */
  record Jump(int jumpsTo, int line) implements Instruction {
    @Override
    public Instruction withLabel(int label) {
      return new Jump(label, line);
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.jump(this);
    }
  }

  /** {@code if x rop y then goto L}. {@code if x} and {@code if !x} compare with zero. */
  record Branch(BinaryOp relation, Operand left, Operand right, int jumpsTo, int line)
      implements Instruction {
    @Override
    public Instruction withLabel(int label) {
      return new Branch(relation, left, right, label, line);
    }

    @Override
    public Operand operandAt(int index) {
      return index == 0 ? left : right;
    }

    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Branch(relation, values.apply(left), values.apply(right), jumpsTo, line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.branch(this);
    }
  }

  /** A {@code param} for each operand, then a {@code call} of the procedure with that number. */
  record Call(@Nullable Slot target, int procedure, List<Operand> operands, int line)
      implements Transfer {
    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Call(
          target == null ? null : slots.apply(target), procedure, mapOperands(values), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.call(this);
    }
  }

  /** The same for a built-in. */
  record CallBuiltin(@Nullable Slot target, Builtin builtin, List<Operand> operands, int line)
      implements Transfer {
    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new CallBuiltin(
          target == null ? null : slots.apply(target), builtin, mapOperands(values), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.callBuiltin(this);
    }
  }

  /** {@code return}, with one operand or none. */
  record Return(List<Operand> operands, int line) implements Transfer {
    @Override
    public Instruction map(UnaryOperator<Slot> slots, UnaryOperator<Operand> values) {
      return new Return(mapOperands(values), line);
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.leave(this);
    }
  }
}
