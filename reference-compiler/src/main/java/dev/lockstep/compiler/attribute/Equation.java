package dev.lockstep.compiler.attribute;

import java.util.List;

/** {@code target = value}, and every attribute that the value mentions. */
record Equation(Expression.Reference target, Expression value, List<Expression.Reference> uses) {
  boolean isSynthesised() {
    return target.occurrence() == 0;
  }
}
