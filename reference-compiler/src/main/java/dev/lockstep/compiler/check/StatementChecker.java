package dev.lockstep.compiler.check;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Stmt;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the statements of one function, and tracks whether control can reach each point. */
final class StatementChecker implements Stmt.Visitor<Statement> {
  private static final Expression ALWAYS = new Expression.Constant(Type.BOOLEAN, 1);

  private final Context context;
  private final ExpressionChecker expressions;
  private final VariableChecker variables;
  private final Callee function;
  private boolean reachable = true;
  private int loopDepth;
  private boolean loopIsBroken;

  StatementChecker(
      Context context, ExpressionChecker expressions, VariableChecker variables, Callee function) {
    this.context = context;
    this.expressions = expressions;
    this.variables = variables;
    this.function = function;
  }

  /** Whether control can get past the statements checked so far. */
  boolean isReachable() {
    return reachable;
  }

  /** Checks the inside of a block, in the current scope. */
  Statement body(List<Decl.Var> declarations, List<Stmt> statements) {
    List<Statement> checked = new ArrayList<>();
    for (Decl.Var declaration : declarations) {
      variables.variable(declaration, checked);
    }
    boolean afterReturn = false;
    for (Stmt statement : statements) {
      if (afterReturn) {
        context.report(Code.UNREACHABLE, statement.span());
      }
      checked.add(check(statement));
      afterReturn = statement instanceof Stmt.Return;
    }
    return new Statement.Block(List.copyOf(checked));
  }

  private Statement check(Stmt statement) {
    context.construct = statement.span();
    return statement.accept(this);
  }

  @Override
  public Statement block(Stmt.Block block) {
    context.scopes.enter(block.span());
    Statement body = body(block.variables(), block.statements());
    context.scopes.exit();
    return body;
  }

  @Override
  public Statement sequence(Stmt.Sequence sequence) {
    return body(List.of(), sequence.statements());
  }

  @Override
  public Statement evaluate(Stmt.Evaluate evaluate) {
    return effect(evaluate.expression());
  }

  private Statement effect(Optional<Expr> expression) {
    if (expression.isEmpty()) {
      return Statement.NOTHING;
    }
    return new Statement.Evaluate(
        expression.get().accept(expressions), context.line(expression.get()));
  }

  @Override
  public Statement branch(Stmt.If branch) {
    context.construct = branch.span().to(branch.condition().span());
    Expression condition = condition("if", branch.condition());
    boolean before = reachable;
    Statement then = check(branch.then());
    boolean afterThen = reachable;
    reachable = before;
    Statement otherwise =
        branch.otherwise().isPresent() ? check(branch.otherwise().get()) : Statement.NOTHING;
    reachable |= afterThen;
    return new Statement.If(condition, then, otherwise, context.line(branch));
  }

  @Override
  public Statement whileLoop(Stmt.While loop) {
    context.construct = loop.span().to(loop.condition().span());
    return loop(condition("while", loop.condition()), loop.body(), Statement.NOTHING, loop);
  }

  @Override
  public Statement forLoop(Stmt.For loop) {
    Optional<Expr> last = loop.step().or(loop::condition).or(loop::start);
    context.construct = loop.span().to(last.map(Expr::span).orElse(loop.span()));
    Statement start = effect(loop.start());
    Expression condition = loop.condition().map(test -> condition("for", test)).orElse(ALWAYS);
    Statement step = effect(loop.step());
    return new Statement.Block(List.of(start, loop(condition, loop.body(), step, loop)));
  }

  private Statement loop(Expression condition, Stmt body, Statement step, Stmt whole) {
    boolean before = reachable;
    boolean outerIsBroken = loopIsBroken;
    loopIsBroken = false;
    loopDepth++;
    Statement checked = check(body);
    loopDepth--;
    Expression test = condition instanceof Expression.Convert truth ? truth.operand() : condition;
    boolean endless = test instanceof Expression.Constant constant && constant.word() != 0;
    reachable = before && (loopIsBroken || !endless);
    loopIsBroken = outerIsBroken;
    return new Statement.Loop(true, condition, checked, step, context.line(whole));
  }

  @Override
  public Statement repeat(Stmt.Repeat loop) {
    Statement body = check(loop.body());
    // From the 'until', which is the first thing after the body.
    int until = context.source.text().lastIndexOf("until", loop.condition().span().start());
    context.construct = new Span(Math.max(until, loop.body().span().end()), loop.span().end());
    int line = context.line(loop.condition());
    Expression again =
        new Expression.Unary(UnaryOp.NOT, condition("until", loop.condition()), line);
    return new Statement.Loop(false, again, body, Statement.NOTHING, line);
  }

  private Expression condition(String keyword, Expr condition) {
    Expression value = expressions.value(condition);
    if (context.has(Rules.Trait.ONLY_INTS)) {
      // A comparison is tested directly, without first being converted to 1 or 0.
      return value instanceof Expression.Convert bit
          ? bit.operand()
          : new Expression.Convert(Type.BOOLEAN, value);
    }
    if (ExpressionChecker.fit(value, Type.BOOLEAN) == null) {
      context.report(Code.CONDITION_TYPE, context.focus(condition), keyword, value.type());
    }
    return value;
  }

  @Override
  public Statement jump(Stmt.Jump jump) {
    if (loopDepth == 0) {
      context.report(Code.OUTSIDE_LOOP, jump.span(), jump.keyword().text());
    }
    boolean isBreak = jump.keyword().is("break");
    loopIsBroken |= isBreak;
    reachable = false;
    return new Statement.Jump(isBreak, context.line(jump));
  }

  @Override
  public Statement leave(Stmt.Return leave) {
    reachable = false;
    Type wanted = function.result();
    Expression fitted = null;
    if (leave.value().isEmpty()) {
      if (wanted != Type.VOID) {
        context.report(Code.RETURN_TYPE, leave.span(), function.identifier(), wanted, "nothing");
      }
    } else if (wanted == Type.VOID) {
      context.report(Code.RETURN_TYPE, leave.span(), function.identifier(), "nothing", "a value");
      expressions.argument(leave.value().get());
    } else {
      Expression value = expressions.value(leave.value().get());
      fitted = ExpressionChecker.fit(value, wanted);
      if (fitted == null) {
        context.report(Code.RETURN_TYPE, leave.span(), function.identifier(), wanted, value.type());
      }
    }
    return new Statement.Return(Optional.ofNullable(fitted), context.line(leave));
  }

  @Override
  public Statement set(Stmt.Set set) {
    Expression.Place target = variable(set.name());
    Expression value = expressions.value(set.value());
    if (ExpressionChecker.fit(value, Type.INT) == null) {
      context.report(Code.ASSIGNMENT_TYPE, context.focus(set.value()), value.type(), Type.INT);
    }
    return new Statement.Evaluate(new Expression.Assign(target, value), context.line(set));
  }

  @Override
  public Statement read(Stmt.Read read) {
    int line = context.line(read);
    Expression input = new Expression.Call(Builtin.INPUT, List.of(), line);
    return new Statement.Evaluate(new Expression.Assign(variable(read.name()), input), line);
  }

  @Override
  public Statement write(Stmt.Write write) {
    Expression value = expressions.value(write.value());
    if (ExpressionChecker.fit(value, Type.INT) == null) {
      context.report(Code.WRITE_TYPE, context.focus(write.value()), value.type());
    }
    int line = context.line(write);
    return new Statement.Evaluate(new Expression.Call(Builtin.OUTPUT, List.of(value), line), line);
  }

  /** In TINY every name is a variable, so this cannot fail. */
  private Expression.Place variable(Token name) {
    return (Expression.Place) expressions.name(new Expr.Name(name));
  }
}
