package dev.lockstep.compiler.jvm;

import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The code templates of statements. */
final class StatementTemplates implements Statement.Visitor {
  private final MethodCode code;
  private final ExpressionTemplates expressions;
  private final Deque<Targets> loops = new ArrayDeque<>();

  private record Targets(int ofContinue, int ofBreak) {}

  StatementTemplates(MethodCode code) {
    this.code = code;
    this.expressions = new ExpressionTemplates(code);
  }

  /** The verifier lets no path run past the end, so every method closes with a return. */
  void function(Function function) {
    function.body().accept(this);
    Type result = function.signature().result();
    if (result == Type.REFERENCE) {
      return; // Only a MiniJava method returns one, and its last statement is a return.
    }
    Optional<Expression> zero =
        result == Type.VOID ? Optional.empty() : Optional.of(new Expression.Constant(result, 0));
    leave(new Statement.Return(zero, function.lastLine()));
  }

  @Override
  public void block(Statement.Block block) {
    block.statements().forEach(statement -> statement.accept(this));
  }

  /** The verifier also refuses a local that some path leaves unset, so each gets a value. */
  @Override
  public void declare(Statement.Declare declare) {
    code.at(declare.line());
    expressions.initialise(declare.variable());
  }

  @Override
  public void evaluate(Statement.Evaluate evaluate) {
    code.at(evaluate.line());
    expressions.effect(evaluate.expression());
  }

  @Override
  public void branch(Statement.If branch) {
    int otherwise = code.newLabel();
    code.at(branch.line());
    expressions.jumpIf(false, branch.condition(), otherwise);
    branch.then().accept(this);
    if (Statement.NOTHING.equals(branch.otherwise())) {
      code.place(otherwise);
    } else {
      int end = code.newLabel();
      code.jump("goto", end, 0);
      code.place(otherwise);
      branch.otherwise().accept(this);
      code.place(end);
    }
  }

  @Override
  public void loop(Statement.Loop loop) {
    int top = code.newLabel();
    Targets targets = new Targets(code.newLabel(), code.newLabel());
    code.place(top);
    if (loop.testsFirst()) {
      code.at(loop.line());
      expressions.jumpIf(false, loop.condition(), targets.ofBreak());
    }
    loops.push(targets);
    loop.body().accept(this);
    loops.pop();
    code.place(targets.ofContinue());
    loop.step().accept(this);
    code.at(loop.line());
    if (loop.testsFirst()) {
      code.jump("goto", top, 0);
    } else {
      expressions.jumpIf(true, loop.condition(), top);
    }
    code.place(targets.ofBreak());
  }

  @Override
  public void jump(Statement.Jump jump) {
    code.at(jump.line());
    code.jump("goto", jump.isBreak() ? loops.element().ofBreak() : loops.element().ofContinue(), 0);
  }

  @Override
  public void leave(Statement.Return leave) {
    code.at(leave.line());
    if (leave.value().isPresent()) {
      code.add(Descriptors.prefix(leave.value().get().accept(expressions)) + "return", -1);
    } else {
      code.add("return", 0);
    }
  }
}
