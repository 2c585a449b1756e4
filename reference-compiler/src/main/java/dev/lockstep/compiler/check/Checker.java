package dev.lockstep.compiler.check;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Checks a whole file, one top-level declaration after another. */
public final class Checker {
  private final Context context;
  private final ExpressionChecker expressions;
  private final VariableChecker variables;
  private final List<Function> functions = new ArrayList<>();
  private final List<Statement> globalInitialisers = new ArrayList<>();

  private Checker(Source source, Rules rules) {
    context = new Context(source, rules);
    expressions = new ExpressionChecker(context);
    variables = new VariableChecker(context, expressions);
  }

  /** Needs a deep stack. */
  public static Result<Checked> check(Source source, Unit unit, Rules rules) {
    Checker checker = new Checker(source, rules);
    Tree symbols = checker.unit(unit, rules.builtins());
    List<Problem> problems = checker.context.problems;
    problems.sort(Comparator.comparingInt(problem -> problem.diagnostic().offset()));
    rules.checkMain(source, unit).ifPresent(problems::add);
    if (problems.stream().anyMatch(Problem::isError)) {
      return Result.rejected(problems);
    }
    checker.functions.replaceAll(checker::withInitialisers);
    Program program =
        new Program(
            source,
            List.copyOf(checker.context.globals),
            List.copyOf(checker.functions),
            rules.has(Rules.Trait.OPEN_ORDER));
    return new Result<>(Optional.of(new Checked(program, symbols)), List.copyOf(problems));
  }

  private Tree unit(Unit unit, List<Builtin> builtins) {
    context.scopes.enter(unit.span());
    for (Builtin builtin : builtins) {
      context.scopes.declare(builtin.identifier(), new Meaning.OfFunction(builtin), 0);
    }
    for (Decl declaration : unit.declarations()) {
      if (declaration instanceof Decl.Function function) {
        function(function);
      } else {
        variables.variable((Decl.Var) declaration, globalInitialisers);
      }
    }
    if (!unit.statements().isEmpty()) {
      Callee.Declared main = new Callee.Declared("main", Type.VOID, List.of(), 0);
      Statement body =
          new StatementChecker(context, expressions, variables, main)
              .body(List.of(), unit.statements());
      add(main, body, unit);
    }
    return context.scopes.exit();
  }

  private void function(Decl.Function function) {
    List<Type> parameterTypes = new ArrayList<>();
    for (Decl.Var parameter : function.parameters()) {
      parameterTypes.add(VariableChecker.typeOf(parameter));
    }
    Token name = function.name();
    Type result = VariableChecker.typeNamed(function.type());
    Callee.Declared signature =
        new Callee.Declared(name.text(), result, List.copyOf(parameterTypes), functions.size());
    context.construct = function.span();
    context.declare(name, new Meaning.OfFunction(signature));
    context.scopes.list(
        Tree.list("function", name.span(), Tree.atom(function.type()), Tree.atom(name)));

    // The parameters share one scope with the locals of the outermost block.
    context.locals = new ArrayList<>();
    context.scopes.enter(function.span());
    function.parameters().forEach(variables::parameter);
    StatementChecker statements = new StatementChecker(context, expressions, variables, signature);
    Statement body = statements.body(function.body().variables(), function.body().statements());
    context.scopes.exit();
    if (statements.isReachable() && result != Type.VOID && !name.text().equals("main")) {
      context.report(Code.MISSING_RETURN, name.span(), name.text());
    }
    add(signature, body, function);
  }

  private void add(Callee.Declared signature, Statement body, Node text) {
    int lastLine = context.source.lineOf(text.span().end() - 1);
    functions.add(
        new Function(signature, List.copyOf(context.locals), body, context.line(text), lastLine));
  }

  private Function withInitialisers(Function function) {
    if (!function.name().equals("main") || globalInitialisers.isEmpty()) {
      return function;
    }
    Statement body =
        new Statement.Block(List.of(new Statement.Block(globalInitialisers), function.body()));
    return new Function(
        function.signature(), function.variables(), body, function.line(), function.lastLine());
  }
}
