package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Effects;
import dev.lockstep.compiler.typed.Expression;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds overflow, comparisons of far-apart values, and operands whose order matters.
 *
 * <p>Order is judged by Bernstein's conditions: two operands may run in either order if neither
 * writes a cell that the other reads or writes.
 */
final class FairnessObserver implements Observer {
  private final Map<Unfair.Kind, Unfair> findings = new EnumMap<>(Unfair.Kind.class);
  private final Deque<Operands> open = new ArrayDeque<>();

  private boolean watchingOrder;

  /** The cells that some evaluation touched, each with whether it was written. */
  private static final class Footprint {
    final Map<Integer, Boolean> cells = new HashMap<>();

    void add(int cell, boolean written) {
      cells.merge(cell, written, Boolean::logicalOr);
    }

    boolean clashesWith(int cell, boolean written) {
      Boolean writtenHere = cells.get(cell);
      return writtenHere != null && (written || writtenHere);
    }
  }

  /** One operator's operands, or one call's arguments, part way through. */
  private static final class Operands {
    final List<Expression> expressions;
    final int cellsInUse;
    final int line;
    final Footprint earlier = new Footprint();
    Footprint current = new Footprint();
    int done;

    Operands(List<Expression> expressions, int cellsInUse, int line) {
      this.expressions = expressions;
      this.cellsInUse = cellsInUse;
      this.line = line;
    }
  }

  FairnessObserver(boolean orderIsOpen) {
    this.watchingOrder = orderIsOpen;
  }

  Collection<Unfair> findings() {
    return findings.values();
  }

  @Override
  public void applying(BinaryOp operator, int left, int right, int line) {
    long x = left;
    long y = right;
    if (operator.takesFloats()) {
      return;
    }
    if (operator.isComparison()) {
      if (Math.abs(x - y) > Integer.MAX_VALUE) {
        note(
            Unfair.Kind.FAR_COMPARISON,
            line,
            "the difference of " + x + " and " + y + ", which are compared, overflows");
      }
      return;
    }
    long exact =
        switch (operator) {
          case ADD -> x + y;
          case SUBTRACT -> x - y;
          case MULTIPLY -> x * y;
          default -> y == 0 ? 0 : x / y;
        };
    if (exact != (int) exact) {
      note(Unfair.Kind.OVERFLOW, line, x + " " + operator.symbol() + " " + y + " overflows");
    }
  }

  @Override
  public void read(int cell) {
    touch(cell, false);
  }

  @Override
  public void wrote(int cell) {
    touch(cell, true);
  }

  private void touch(int cell, boolean written) {
    Operands innermost = open.peek();
    // Cells beyond those in use belong to calls inside the operand, which no other operand can see.
    if (innermost != null && cell < innermost.cellsInUse) {
      innermost.current.add(cell, written);
    }
  }

  @Override
  public void operandsBegin(List<Expression> operands, int cellsInUse, int line) {
    if (watchingOrder) {
      open.push(new Operands(operands, cellsInUse, line));
    }
  }

  @Override
  public void operandDone() {
    Operands operands = open.peek();
    if (operands == null) {
      return;
    }
    for (Map.Entry<Integer, Boolean> touched : operands.current.cells.entrySet()) {
      if (operands.earlier.clashesWith(touched.getKey(), touched.getValue())) {
        orderMatters(
            operands,
            touched.getKey() < 0
                ? "both do input or output"
                : "one changes a variable that another uses");
        return;
      }
      operands.earlier.add(touched.getKey(), touched.getValue());
    }
    operands.current = new Footprint();
    operands.done++;
  }

  @Override
  public void operandsEnd() {
    Operands finished = open.poll();
    if (finished != null) {
      finished.earlier.cells.forEach(this::touch);
    }
  }

  /** In another order, an operand with effects would have run, or not, before the fault. */
  @Override
  public void faulted() {
    for (Operands operands : open) {
      for (int i = 0; i < operands.expressions.size(); i++) {
        if (i != operands.done && Effects.in(operands.expressions.get(i))) {
          orderMatters(operands, "one faults, and another has effects");
          return;
        }
      }
    }
  }

  /** A compiler that checks the subscript as it stores has run the right side by then. */
  @Override
  public void targetFaulted(Expression.Assign assign, int line) {
    if (Effects.in(assign.value())) {
      note(
          Unfair.Kind.EVALUATION_ORDER,
          line,
          "the target of an assignment faults, and its right side has effects");
    }
  }

  private void orderMatters(Operands operands, String reason) {
    note(
        Unfair.Kind.EVALUATION_ORDER,
        operands.line,
        "the order of operands or arguments matters: " + reason);
    watchingOrder = false;
    open.clear();
  }

  private void note(Unfair.Kind kind, int line, String message) {
    findings.putIfAbsent(kind, new Unfair(kind, line, message));
  }
}
