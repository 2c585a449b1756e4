package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Constant;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import org.jspecify.annotations.Nullable;

/** Constant folding and algebraic identities, one instruction at a time. */
final class Folding {
  private Folding() {}

  /** An equivalent instruction that is not more expensive, or null if it does nothing. */
  static @Nullable Instruction simplify(Instruction instruction) {
    if (instruction instanceof Instruction.Binary binary) {
      Operand value = valueOf(binary);
      return value == null
          ? binary
          : simplify(new Instruction.Copy(binary.target(), value, binary.line()));
    }
    if (instruction instanceof Instruction.Unary unary
        && unary.operand() instanceof Constant operand) {
      UnaryOp operator = unary.operator();
      Constant value =
          new Constant(operator.apply(operand.word()), operator.result() == Type.FLOAT);
      return new Instruction.Copy(unary.target(), value, unary.line());
    }
    if (instruction instanceof Instruction.Branch branch
        && branch.left() instanceof Constant left
        && branch.right() instanceof Constant right) {
      boolean taken = branch.relation().apply(left.word(), right.word()) != 0;
      return taken ? new Instruction.Jump(branch.jumpsTo(), branch.line()) : null;
    }
    if (instruction instanceof Instruction.CheckSubscript check
        && check.subscript() instanceof Constant subscript) {
      return subscript.word() < 0 ? check : null;
    }
    boolean copiesItself =
        instruction instanceof Instruction.Copy copy && copy.target().equals(copy.source());
    return copiesItself ? null : instruction;
  }

  /** Floats get no identities: x + 0.0 is not x for -0.0, nor is x * 0.0 zero for NaN. */
  private static @Nullable Operand valueOf(Instruction.Binary binary) {
    BinaryOp operator = binary.operator();
    Operand left = binary.left();
    Operand right = binary.right();
    if (left instanceof Constant x && right instanceof Constant y && binary.isPure()) {
      return new Constant(operator.apply(x.word(), y.word()), operator.result() == Type.FLOAT);
    }
    return switch (operator) {
      case ADD -> is(right, 0) ? left : is(left, 0) ? right : null;
      case SUBTRACT -> is(right, 0) ? left : null;
      case MULTIPLY ->
          is(right, 1) || is(left, 0) ? left : is(left, 1) || is(right, 0) ? right : null;
      case DIVIDE -> is(right, 1) ? left : null;
      default -> null;
    };
  }

  private static boolean is(Operand operand, int value) {
    return operand instanceof Constant constant && constant.word() == value;
  }
}
