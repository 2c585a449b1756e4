package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Expression;
import java.util.List;

/** Is told what a run does. */
interface Observer {
  /** The cell that represents the input, which each read changes. */
  int INPUT = -1;

  /** The cell that represents the output. */
  int OUTPUT = -2;

  default void read(int cell) {}

  default void wrote(int cell) {}

  /** An operation is about to be applied. Negation is reported as subtraction from zero. */
  default void applying(BinaryOp operator, int left, int right, int line) {}

  /** Operands or arguments come next, and each is followed by {@link #operandDone}. */
  default void operandsBegin(List<Expression> operands, int cellsInUse, int line) {}

  default void operandDone() {}

  default void operandsEnd() {}

  /** Evaluating the target of an assignment has faulted. */
  default void targetFaulted(Expression.Assign assign, int line) {}

  /** The run stops here with a fault. */
  default void faulted() {}
}
