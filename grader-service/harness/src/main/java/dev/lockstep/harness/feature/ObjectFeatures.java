package dev.lockstep.harness.feature;

import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.ObjectExpr;
import dev.lockstep.compiler.syntax.Stmt;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the features of a MiniJava program. It need not pass the checker. */
final class ObjectFeatures {
  private static final Limits LIMITS = new Limits(200_000, 1 << 16, 1 << 16);
  private static final int MANY = 5;

  private final FoundFeatures found;
  private final Map<String, Decl.ClassDecl> classes = new LinkedHashMap<>();
  private List<Decl.ClassDecl> lineage = List.of();
  private Set<String> variables = Set.of();

  private ObjectFeatures(FoundFeatures found) {
    this.found = found;
  }

  static void find(Unit unit, FoundFeatures found) {
    var features = new ObjectFeatures(found);
    unit.declarations()
        .forEach(type -> features.classes.putIfAbsent(type.name().text(), (Decl.ClassDecl) type));
    features.classes.values().forEach(features::inClass);
  }

  /** How the program ends. */
  static void inRun(Program program, FoundFeatures found) {
    new Interpreter(program, Scoping.STATIC)
        .run("", LIMITS)
        .fault()
        .ifPresent(
            fault -> {
              found.when(fault.kind() == Fault.Kind.NULL_REFERENCE, "fault.null");
              found.when(fault.kind() == Fault.Kind.NEGATIVE_LENGTH, "fault.length");
              found.when(
                  fault.kind() == Fault.Kind.BAD_SUBSCRIPT,
                  fault.message().startsWith("subscript -")
                      ? "fault.negative"
                      : "fault.past-the-end");
            });
  }

  private void inClass(Decl.ClassDecl type) {
    lineage = lineageOf(type);
    List<Decl.ClassDecl> ancestors = lineage.subList(1, lineage.size());
    found.when(type.parent().isPresent(), "extends");
    found.when(ancestors.size() > 1, "extends.twice");
    found.when(
        !ancestors.isEmpty() && ancestors.get(0).span().start() > type.span().start(),
        "extends.later");
    found.when(type.fields().size() > 1, "field.several");
    found.when(type.methods().size() > 1, "method.several");
    for (Decl.Var field : type.fields()) {
      found.add("field");
      ofType(field.type(), "field");
      found.when(
          ancestors.stream().anyMatch(each -> !each.fields().isEmpty()), "inherited-field.and-own");
      found.when(declares(ancestors, Decl.ClassDecl::fields, field.name().text()), "hidden-field");
    }
    for (Decl.Function method : type.methods()) {
      inMethod(method, ancestors);
    }
  }

  private void inMethod(Decl.Function method, List<Decl.ClassDecl> ancestors) {
    List<Decl.Var> locals = method.body().variables();
    variables = new HashSet<>();
    if (!method.type().is("void")) {
      found.add("method");
      ofType(method.type(), "result");
      found.when(method.parameters().size() > 1, "parameter.several");
      found.when(method.parameters().size() >= MANY, "parameter.several.many");
      method.parameters().forEach(parameter -> inVariable(parameter, "parameter"));
    } else {
      found.when(!locals.isEmpty(), "local-in-main");
    }
    locals.forEach(local -> inVariable(local, "local"));
    found.when(locals.size() > 1, "local.several");
    for (Decl.ClassDecl ancestor : ancestors) {
      for (Decl.Function other : ancestor.methods()) {
        if (other.name().text().equals(method.name().text())) {
          found.add(
              other.type().text().equals(method.type().text())
                  ? "override"
                  : "override.narrower-result");
          found.when(
              classes.values().stream()
                  .anyMatch(
                      each ->
                          each.parent()
                              .filter(parent -> parent.text().equals(lineage.get(0).name().text()))
                              .isPresent()),
              "override.inherited");
        }
      }
    }
    found.when(
        method.body().statements().stream()
                .filter(Predicate.not(Stmt.Return.class::isInstance))
                .count()
            > 1,
        "sequence");
    method.body().statements().forEach(statement -> inStatement(statement, method.name().text()));
  }

  private void inVariable(Decl.Var variable, String kind) {
    found.add(kind);
    ofType(variable.type(), kind);
    variables.add(variable.name().text());
    found.when(
        declares(lineage, Decl.ClassDecl::fields, variable.name().text()), "variable-hides-field");
  }

  private void ofType(Token type, String role) {
    found.when(type.is("boolean"), "boolean-variable");
    found.when(
        type.text().endsWith("[]"),
        role.equals("local") ? "array-variable" : "array-variable.shared");
    found.when(type.is("boolean[]"), "boolean-array");
    found.when(type.is("ID"), "reference." + role);
  }

  private void inStatement(Stmt statement, String method) {
    if (statement instanceof Stmt.Block block) {
      found.add("block");
      block.statements().forEach(inner -> inStatement(inner, method));
    } else if (statement instanceof Stmt.If branch) {
      found.add("if");
      inExpression(branch.condition(), method);
      inStatement(branch.then(), method);
      inStatement(branch.otherwise().orElseThrow(), method);
    } else if (statement instanceof Stmt.While loop) {
      found.add("while");
      inExpression(loop.condition(), method);
      inStatement(loop.body(), method);
    } else if (statement instanceof Stmt.Write print) {
      inExpression(print.value(), method);
    } else if (statement instanceof Stmt.Return leave) {
      inExpression(leave.value().orElseThrow(), method);
    } else if (statement instanceof Stmt.Evaluate assignment) {
      inExpression(assignment.expression().orElseThrow(), method);
    }
  }

  private void inExpression(Expr expression, String method) {
    List<Expr> operands = List.of();
    if (expression instanceof Expr.Group group) {
      found.add("parentheses");
      operands = List.of(group.inner());
    } else if (expression instanceof Expr.Unary not) {
      found.add("not");
      operands = List.of(not.operand());
    } else if (expression instanceof Expr.Binary binary) {
      inBinary(binary);
      operands = List.of(binary.left(), binary.right());
    } else if (expression instanceof Expr.Assign assign) {
      found.when(assign.target() instanceof ObjectExpr.Subscript, "element.assigned");
      operands = List.of(assign.target(), assign.value());
    } else if (expression instanceof Expr.Name name) {
      String text = name.token().text();
      found.when(
          !variables.contains(text)
              && declares(lineage.subList(1, lineage.size()), Decl.ClassDecl::fields, text),
          "inherited-field");
    } else if (expression instanceof ObjectExpr onObjects) {
      onObjects(onObjects, method);
      operands = onObjects.operands();
    }
    operands.forEach(operand -> inExpression(operand, method));
  }

  private void inBinary(Expr.Binary binary) {
    String operator = binary.operator().text();
    found.add(
        switch (operator) {
          case "+" -> "add";
          case "-" -> "subtract";
          case "*" -> "multiply";
          case "<" -> "less";
          default -> "and";
        });
    for (Expr operand : List.of(binary.left(), binary.right())) {
      if (operand instanceof Expr.Binary inner) {
        found.add(inner.operator().is(operator) ? "chain" : "precedence");
      }
    }
    found.when(
        operator.equals("&&") && binary.right().ungrouped() instanceof ObjectExpr.Send,
        "short-circuit");
  }

  private void onObjects(ObjectExpr expression, String method) {
    found.when(expression instanceof ObjectExpr.This, "this");
    found.when(expression instanceof ObjectExpr.NewArray, "array");
    found.when(expression instanceof ObjectExpr.Select, "array");
    found.when(expression instanceof ObjectExpr.Subscript, "element");
    if (expression instanceof ObjectExpr.Send send) {
      found.add("method");
      found.when(
          send.receiver() instanceof ObjectExpr.This && send.method().text().equals(method),
          "recursion");
      found.when(
          !method.equals("main") && !(send.receiver() instanceof ObjectExpr.This), "other-object");
      found.when(send.receiver() instanceof ObjectExpr.Send, "call-on-result");
      found.when(
          send.arguments().stream().anyMatch(ObjectExpr.Send.class::isInstance),
          "call-in-argument");
    }
  }

  /** The class and its ancestors. A cycle ends the list. */
  private List<Decl.ClassDecl> lineageOf(Decl.ClassDecl type) {
    Map<String, Decl.ClassDecl> chain = new LinkedHashMap<>();
    Decl.ClassDecl next = type;
    while (next != null && chain.putIfAbsent(next.name().text(), next) == null) {
      next = next.parent().map(name -> classes.get(name.text())).orElse(null);
    }
    return List.copyOf(chain.values());
  }

  private static boolean declares(
      List<Decl.ClassDecl> types,
      java.util.function.Function<Decl.ClassDecl, List<Decl.Var>> members,
      String name) {
    return types.stream()
        .flatMap(type -> members.apply(type).stream())
        .anyMatch(member -> member.name().text().equals(name));
  }
}
