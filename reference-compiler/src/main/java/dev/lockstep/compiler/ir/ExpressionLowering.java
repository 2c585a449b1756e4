package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import dev.lockstep.compiler.typed.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates expressions. Each visit emits code and returns the operand that holds the value. */
final class ExpressionLowering implements Expression.Visitor<Operand> {
  private final ProcedureBuilder code;
  private int line;

  /** How many assignments and calls have been translated. */
  private int effects;

  /** An operand, and the point in the code at which it had the wanted value. */
  private record Pending(Operand operand, int position, int effectsBefore) {}

  ExpressionLowering(ProcedureBuilder code) {
    this.code = code;
  }

  ExpressionLowering at(int statementLine) {
    line = statementLine;
    return this;
  }

  /** Translates an expression whose value is not used. */
  void effect(Expression expression) {
    if (expression instanceof Expression.Call call) {
      emitCall(null, call);
    } else {
      expression.accept(this);
    }
  }

  /** Jumps to the label if the condition has the given value, and otherwise falls through. */
  void jumpIf(boolean wanted, Expression condition, int label) {
    if (condition instanceof Expression.Unary not && not.operator() == UnaryOp.NOT) {
      jumpIf(!wanted, not.operand(), label);
    } else if (condition instanceof Expression.Convert truth) {
      jumpIf(wanted, truth.operand(), label);
    } else if (condition instanceof Expression.Logical logical) {
      int skip = code.newLabel();
      jumpIf(logical.decisive(), logical.left(), wanted == logical.decisive() ? label : skip);
      jumpIf(wanted, logical.right(), label);
      code.place(skip);
    } else if (condition instanceof Expression.Binary binary && binary.operator().isComparison()) {
      List<Operand> operands = inOrder(List.of(binary.left(), binary.right()));
      branch(wanted, binary.operator(), operands.get(0), operands.get(1), label);
    } else {
      branch(wanted, BinaryOp.UNEQUAL, condition.accept(this), Operand.ZERO, label);
    }
  }

  private void branch(boolean wanted, BinaryOp relation, Operand left, Operand right, int label) {
    if (wanted || !relation.takesFloats()) {
      code.add(
          new Instruction.Branch(wanted ? relation : relation.negated(), left, right, label, line));
      return;
    }
    // If an operand is NaN, "not less" is not "at least".
    int holds = code.newLabel();
    code.add(new Instruction.Branch(relation, left, right, holds, line));
    code.jump(label);
    code.place(holds);
  }

  @Override
  public Operand constant(Expression.Constant constant) {
    return new Operand.Constant(constant.word(), constant.type() == Type.FLOAT);
  }

  @Override
  public Operand text(Expression.Text text) {
    return new Operand.Text(text.value());
  }

  @Override
  public Operand name(Expression.Name name) {
    return valueOf(name.variable());
  }

  @Override
  public Operand element(Expression.Element element) {
    Slot address = addressOf(element.array(), checkedSubscript(element));
    Slot value = code.temporary();
    code.add(new Instruction.Load(value, address, line));
    return value;
  }

  @Override
  public Operand assign(Expression.Assign assign) {
    if (assign.target() instanceof Expression.Element element) {
      Pending subscript = pending(checkedSubscript(element));
      Operand value = assign.value().accept(this);
      code.add(
          new Instruction.Store(addressOf(element.array(), preserved(subscript)), value, line));
      return value;
    }
    Slot target = code.slot(((Expression.Name) assign.target()).variable());
    code.add(new Instruction.Copy(target, assign.value().accept(this), line));
    effects++;
    return target;
  }

  @Override
  public Operand unary(Expression.Unary unary) {
    return apply(unary.operator(), unary.operand());
  }

  @Override
  public Operand binary(Expression.Binary binary) {
    List<Operand> operands = inOrder(List.of(binary.left(), binary.right()));
    Slot result = code.temporary();
    code.add(
        new Instruction.Binary(result, binary.operator(), operands.get(0), operands.get(1), line));
    return result;
  }

  @Override
  public Operand logical(Expression.Logical logical) {
    return truthValue(logical);
  }

  @Override
  public Operand convert(Expression.Convert convert) {
    return switch (convert.type()) {
      case FLOAT -> apply(UnaryOp.TO_FLOAT, convert.operand());
      case BOOLEAN -> truthValue(convert);
      default -> convert.operand().accept(this); // A boolean is 0 or 1 already.
    };
  }

  @Override
  public Operand call(Expression.Call call) {
    Slot result = code.temporary();
    emitCall(result, call);
    return result;
  }

  @Override
  public ObjectExpression.ObjectVisitor<Operand> objects() {
    return new ObjectLowering(code, this);
  }

  private void emitCall(@Nullable Slot target, Expression.Call call) {
    List<Operand> arguments = inOrder(call.arguments());
    if (call.callee() instanceof Callee.Declared declared) {
      code.add(new Instruction.Call(target, declared.index(), arguments, line));
      effects++;
    } else {
      code.add(new Instruction.CallBuiltin(target, (Builtin) call.callee(), arguments, line));
    }
  }

  private Slot apply(UnaryOp operator, Expression operand) {
    Operand value = operand.accept(this);
    Slot result = code.temporary();
    code.add(new Instruction.Unary(result, operator, value, line));
    return result;
  }

  private Slot truthValue(Expression condition) {
    Slot result = code.temporary();
    int end = code.newLabel();
    code.add(new Instruction.Copy(result, Operand.ZERO, line));
    jumpIf(false, condition, end);
    code.add(new Instruction.Copy(result, Operand.ONE, line));
    code.place(end);
    return result;
  }

  private Operand checkedSubscript(Expression.Element element) {
    Operand subscript = element.subscript().accept(this);
    code.add(new Instruction.CheckSubscript(subscript, line));
    return subscript;
  }

  private Slot addressOf(Variable array, Operand subscript) {
    Operand first = valueOf(array);
    Slot address = code.temporary();
    code.add(new Instruction.Binary(address, BinaryOp.ADD, first, subscript, line));
    return address;
  }

  /** The value of an array is its address, which an array parameter holds already. */
  private Slot valueOf(Variable variable) {
    Slot slot = code.slot(variable);
    if (!slot.isArray()) {
      return slot;
    }
    Slot address = code.temporary();
    code.add(new Instruction.AddressOf(address, slot, line));
    return address;
  }

  /** Evaluates from left to right, so that in {@code x + (x = 1)} the left operand is the old x. */
  private List<Operand> inOrder(List<Expression> expressions) {
    Pending[] pending = new Pending[expressions.size()];
    for (int i = 0; i < pending.length; i++) {
      pending[i] = pending(expressions.get(i).accept(this));
    }
    Operand[] operands = new Operand[pending.length];
    for (int i = pending.length - 1; i >= 0; i--) {
      operands[i] = preserved(pending[i]);
    }
    return List.of(operands);
  }

  private Pending pending(Operand operand) {
    return new Pending(operand, code.position(), effects);
  }

  /** Goes back and copies a variable if the code emitted since then may have changed it. */
  private Operand preserved(Pending pending) {
    if (effects == pending.effectsBefore() || !code.isVariable(pending.operand())) {
      return pending.operand();
    }
    Slot copy = code.temporary();
    code.insert(pending.position(), new Instruction.Copy(copy, pending.operand(), line));
    return copy;
  }
}
