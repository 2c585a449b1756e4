package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Stmt;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.NamedType;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks the variables and statements of one method, and makes a function of it. */
final class MethodChecker {
  private final ClassTable.Body body;
  private final Log log;
  private final boolean printsBooleans;
  private final MethodScope scope;
  private final TypeChecker expressions;

  MethodChecker(ClassTable classes, ClassTable.Body body, Set<MiniJavaDialect> dialects, Log log) {
    this.body = body;
    this.log = log;
    this.printsBooleans = dialects.contains(MiniJavaDialect.PRINT_BOOLEAN);
    this.scope = new MethodScope(classes, body, log);
    this.expressions = new TypeChecker(classes, scope, log);
  }

  Function function(int number) {
    Decl.Function method = body.method();
    List<Type> parameters = scope.parameters().stream().map(Variable::type).toList();
    List<Statement> statements = new ArrayList<>();
    for (Decl.Var local : method.body().variables()) {
      statements.add(new Statement.Declare(scope.declareLocal(local), false, log.line(local)));
    }
    statements.add(check(method.body()));
    String name = scope.isMain() ? "main" : body.owner().name() + "." + method.name().text();
    return new Function(
        new Callee.Declared(name, body.result().kind(), parameters, number),
        scope.variables(),
        new Statement.Block(List.copyOf(statements)),
        log.line(method),
        log.source.lineOf(method.span().end() - 1));
  }

  private Statement check(Stmt statement) {
    int line = log.line(statement);
    log.construct = statement.span();
    if (statement instanceof Stmt.Block block) {
      List<Statement> statements = new ArrayList<>();
      for (Stmt inner : block.statements()) {
        statements.add(check(inner));
      }
      return new Statement.Block(List.copyOf(statements));
    }
    if (statement instanceof Stmt.If branch) {
      Expression condition = condition("if", branch.condition(), branch);
      return new Statement.If(
          condition, check(branch.then()), check(branch.otherwise().orElseThrow()), line);
    }
    if (statement instanceof Stmt.While loop) {
      Expression condition = condition("while", loop.condition(), loop);
      return new Statement.Loop(true, condition, check(loop.body()), Statement.NOTHING, line);
    }
    if (statement instanceof Stmt.Write print) {
      return new Statement.Evaluate(print(print.value(), line), line);
    }
    if (statement instanceof Stmt.Return leave) {
      return new Statement.Return(Optional.of(result(leave.value().orElseThrow())), line);
    }
    Expr assignment = ((Stmt.Evaluate) statement).expression().orElseThrow();
    return new Statement.Evaluate(assignment.accept(expressions).tree(), line);
  }

  private Expression condition(String keyword, Expr condition, Stmt statement) {
    log.construct = statement.span().to(condition.span());
    Typed value = condition.accept(expressions);
    if (!expressions.fits(value, NamedType.BOOLEAN)) {
      log.report(Code.CONDITION_TYPE, condition, keyword, value.type());
    }
    return value.tree();
  }

  private Expression print(Expr argument, int line) {
    Typed value = argument.accept(expressions);
    if (printsBooleans && value.type().equals(NamedType.BOOLEAN)) {
      return new Expression.Call(Builtin.PUT_BOOL_LN, List.of(value.tree()), line);
    }
    if (!expressions.fits(value, NamedType.INT)) {
      String wanted = printsBooleans ? "int or boolean" : "int";
      log.report(Code.ARGUMENT_TYPE, argument, 1, "System.out.println", wanted, value.type());
    }
    return new Expression.Call(Builtin.OUTPUT, List.of(value.tree()), line);
  }

  private Expression result(Expr result) {
    Typed value = result.accept(expressions);
    if (!expressions.fits(value, body.result())) {
      log.report(
          Code.RETURN_TYPE, result, body.method().name().text(), body.result(), value.type());
    }
    return value.tree();
  }
}
