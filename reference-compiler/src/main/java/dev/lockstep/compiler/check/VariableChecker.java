package dev.lockstep.compiler.check;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Checks the declarations of variables and parameters, and turns initialisers into assignments. */
final class VariableChecker {
  private final Context context;
  private final ExpressionChecker expressions;

  VariableChecker(Context context, ExpressionChecker expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  static Type typeNamed(Token keyword) {
    return Type.valueOf(keyword.text().toUpperCase(Locale.ROOT));
  }

  /** The declared type, or the error type for anything void. */
  static Type typeOf(Decl.Var variable) {
    Type named = typeNamed(variable.type());
    return variable.declarator().isArray()
        ? named.array()
        : named == Type.VOID ? Type.ERROR : named;
  }

  void parameter(Decl.Var parameter) {
    context.construct = parameter.span();
    parameter.declarator().size().ifPresent(size -> expressions.integer(size, false));
    declare(parameter, 0);
    list(parameter, parameter.declarator().isArray() ? "array-param" : "param", List.of());
  }

  /** Declares a variable, and adds the statements that create and initialise it. */
  void variable(Decl.Var declaration, List<Statement> out) {
    context.construct = declaration.span();
    Decl.Declarator declarator = declaration.declarator();
    int length = declarator.isArray() ? lengthOf(declarator) : 0;
    // It is declared first, since a name is in scope in its own initialiser.
    Variable variable = declare(declaration, length);
    if (declarator.isArray()) {
      list(declaration, "array", List.of(Tree.atom(Integer.toString(length), declarator.span())));
    } else {
      list(declaration, "var", List.of());
    }
    if (!variable.isGlobal()) {
      boolean zeroed = declarator.isArray() && context.has(Rules.Trait.ZEROED_LOCAL_ARRAYS);
      out.add(new Statement.Declare(variable, zeroed, context.line(declarator)));
    }
    if (declarator.initialiser().isPresent()) {
      initialise(variable, declarator, declarator.initialiser().get(), out);
    }
  }

  private Variable declare(Decl.Var declaration, int length) {
    Token name = declaration.name();
    Type type = typeOf(declaration);
    Variable variable = context.declareVariable(name, type, length);
    if (type == Type.ERROR) {
      context.report(
          declaration.declarator().isArray() ? Code.VOID_ARRAY : Code.VOID_VARIABLE,
          name.span(),
          name.text());
    }
    return variable;
  }

  private int lengthOf(Decl.Declarator array) {
    Token name = array.name();
    if (array.size().isPresent()) {
      int size = expressions.integer(array.size().get(), false);
      if (size == 0 && context.has(Rules.Trait.STRICT_ARRAYS)) {
        context.report(Code.EMPTY_ARRAY, array.span(), name.text());
      }
      return size;
    }
    if (array.initialiser().isEmpty()) {
      context.report(Code.UNSIZED_ARRAY, name.span(), name.text());
    }
    return array.initialiser().map(list -> list.values().size()).orElse(0);
  }

  private void initialise(
      Variable variable,
      Decl.Declarator declarator,
      Decl.Initialiser initialiser,
      List<Statement> out) {
    Token name = declarator.name();
    List<Expr> values = initialiser.values();
    if (declarator.isArray() != initialiser.isList()) {
      context.report(
          initialiser.isList() ? Code.LIST_FOR_SCALAR : Code.SCALAR_FOR_ARRAY,
          initialiser.isList() ? initialiser.span() : name.span(),
          name.text());
      values.forEach(expressions::argument);
      return;
    }
    if (initialiser.isList() && values.size() > variable.length()) {
      context.report(
          Code.TOO_MANY_ELEMENTS, name.span(), name.text(), variable.length(), values.size());
    }
    for (int i = 0; i < values.size(); i++) {
      int line = context.line(values.get(i));
      Expression.Place target =
          initialiser.isList()
              ? new Expression.Element(variable, new Expression.Constant(Type.INT, i), line)
              : new Expression.Name(variable, line);
      Expression value = expressions.value(values.get(i));
      Expression fitted = ExpressionChecker.fit(value, target.type());
      if (fitted != null) {
        out.add(new Statement.Evaluate(new Expression.Assign(target, fitted), line));
      } else if (initialiser.isList()) {
        context.report(
            Code.ELEMENT_TYPE, values.get(i).span(), name.text(), target.type(), value.type());
      } else {
        context.report(Code.ASSIGNMENT_TYPE, name.span(), value.type(), target.type());
      }
    }
  }

  private void list(Decl.Var declaration, String kind, List<Tree> details) {
    List<Tree> children =
        new ArrayList<>(List.of(Tree.atom(declaration.type()), Tree.atom(declaration.name())));
    children.addAll(details);
    context.scopes.list(Tree.list(kind, declaration.declarator().span(), children));
  }
}
