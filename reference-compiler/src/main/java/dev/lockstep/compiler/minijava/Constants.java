package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.OptionalInt;

/** Java's constant expressions, which are made of literals and operators alone. True is 1. */
final class Constants {
  private Constants() {}

  /** Empty for a number that Java refuses. One that starts with 0 is octal, and may use 32 bits. */
  static OptionalInt valueOf(Token literal) {
    String text = literal.text();
    if (literal.is("BOOL")) {
      return OptionalInt.of(text.equals("true") ? 1 : 0);
    }
    try {
      return OptionalInt.of(
          text.startsWith("0") ? Integer.parseUnsignedInt(text, 8) : Integer.parseInt(text));
    } catch (NumberFormatException e) {
      return OptionalInt.empty();
    }
  }

  /** Empty unless the whole expression is constant: {@code false && x} is not. */
  static OptionalInt valueOf(Expr expression) {
    Expr top = expression.ungrouped();
    if (top instanceof Expr.Literal literal) {
      return valueOf(literal.token());
    }
    if (top instanceof Expr.Unary not) {
      OptionalInt operand = valueOf(not.operand());
      return operand.isEmpty() ? operand : OptionalInt.of(UnaryOp.NOT.apply(operand.getAsInt()));
    }
    if (!(top instanceof Expr.Binary binary)) {
      return OptionalInt.empty();
    }
    OptionalInt left = valueOf(binary.left());
    OptionalInt right = left.isEmpty() ? left : valueOf(binary.right());
    // On 0 and 1, "and" is multiplication.
    BinaryOp operator = BinaryOp.spelt(binary.operator().text()).orElse(BinaryOp.MULTIPLY);
    return right.isEmpty()
        ? right
        : OptionalInt.of(operator.apply(left.getAsInt(), right.getAsInt()));
  }
}
