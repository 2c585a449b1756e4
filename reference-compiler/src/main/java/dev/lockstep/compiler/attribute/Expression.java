package dev.lockstep.compiler.attribute;

import dev.lockstep.compiler.source.RejectedException;
import java.util.List;

/** The right side of an equation. */
sealed interface Expression {
  record Constant(Value value) implements Expression {}

  /** {@code E1.val}, with its spelling and place for messages. */
  record Reference(int occurrence, String attribute, String spelling, int offset)
      implements Expression {
    RejectedException error(String message) {
      return RejectedException.semantic(offset, spelling.length(), message);
    }
  }

  /** An operator, a function, or {@code if} with its three operands. */
  record Operation(String operator, List<Expression> operands, int offset) implements Expression {}
}
