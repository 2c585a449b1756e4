package dev.lockstep.compiler.ir;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A three-address instruction. Its line is in the text that it was lowered or parsed from. */
public sealed interface Instruction extends Step {
  int line();

  /** The slot that gets the result. */
  default @Nullable Slot target() {
    return null;
  }

  default List<Operand> operands() {
    return List.of();
  }

  /** The same instruction with another target, if it has one, and as many other operands. */
  default Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
    return this;
  }

  /** The same instruction with each operand replaced. */
  default Instruction withOperands(UnaryOperator<Operand> replacement) {
    List<Operand> old = operands();
    Operand[] replaced = new Operand[old.size()];
    boolean changed = false;
    for (int i = 0; i < replaced.length; i++) {
      replaced[i] = replacement.apply(old.get(i));
      changed |= !replaced[i].equals(old.get(i));
    }
    return changed ? with(target(), List.of(replaced)) : this;
  }

  /** Whether it does nothing but set its target. */
  default boolean isPure() {
    return false;
  }

  void accept(Visitor visitor);

  @Override
  default int written() {
    return Operand.localNumber(target());
  }

  @Override
  default int[] read() {
    List<Operand> operands = operands();
    int[] numbers = new int[operands.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Operand.localNumber(operands.get(i));
    }
    return numbers;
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
  }

  /** {@code x := y} */
  record Copy(Slot target, Operand source, int line) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(source);
    }

    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Copy(requireNonNull(newTarget), newOperands.get(0), line);
    }

    @Override
    public boolean isPure() {
      return true;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.copy(this);
    }
  }

  /** {@code x := op y} */
  record Unary(Slot target, UnaryOp operator, Operand operand, int line) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(operand);
    }

    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Unary(requireNonNull(newTarget), operator, newOperands.get(0), line);
    }

    @Override
    public boolean isPure() {
      return true;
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
    public List<Operand> operands() {
      return List.of(left, right);
    }

    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Binary(
          requireNonNull(newTarget), operator, newOperands.get(0), newOperands.get(1), line);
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
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new AddressOf(requireNonNull(newTarget), slot, line);
    }

    @Override
    public boolean isPure() {
      return true;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.addressOf(this);
    }
  }

  /** {@code x := *y} */
  record Load(Slot target, Operand address, int line) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(address);
    }

    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Load(requireNonNull(newTarget), newOperands.get(0), line);
    }

    @Override
    public boolean isPure() {
      return true;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.load(this);
    }
  }

  /** {@code *x := y} */
  record Store(Operand address, Operand value, int line) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(address, value);
    }

    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Store(newOperands.get(0), newOperands.get(1), line);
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
    public List<Operand> operands() {
      return List.of(subscript);
    }

    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new CheckSubscript(newOperands.get(0), line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.checkSubscript(this);
    }
  }

  /** {@code label L} */
  record Label(int placesLabel, int line) implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.label(this);
    }
  }

  /** {@code goto L} */
  record Jump(int jumpsTo, int line) implements Instruction {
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
    public List<Operand> operands() {
      return List.of(left, right);
    }

    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Branch(relation, newOperands.get(0), newOperands.get(1), jumpsTo, line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.branch(this);
    }
  }

  /** A {@code param} for each operand, then a {@code call} of the procedure with that number. */
  record Call(@Nullable Slot target, int procedure, List<Operand> operands, int line)
      implements Instruction {
    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Call(newTarget, procedure, newOperands, line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.call(this);
    }
  }

  record CallBuiltin(@Nullable Slot target, Builtin builtin, List<Operand> operands, int line)
      implements Instruction {
    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new CallBuiltin(newTarget, builtin, newOperands, line);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.callBuiltin(this);
    }
  }

  /** {@code return}, with one operand or none. */
  record Return(List<Operand> operands, int line) implements Instruction {
    @Override
    public Instruction with(@Nullable Slot newTarget, List<Operand> newOperands) {
      return new Return(newOperands, line);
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
