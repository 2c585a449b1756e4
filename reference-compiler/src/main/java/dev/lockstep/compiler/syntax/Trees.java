package dev.lockstep.compiler.syntax;

import static dev.lockstep.compiler.syntax.Tree.atom;
import static dev.lockstep.compiler.syntax.Tree.list;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a syntax tree into its S-expression. */
public final class Trees implements Stmt.Visitor<Tree>, Expr.Visitor<Tree> {
  private Trees() {}

  public static Tree of(Unit unit) {
    return DeepStack.call(
        () -> new Trees().body("program", unit.span(), unit.declarations(), unit.statements()));
  }

  private Tree body(
      String label, Span span, List<? extends Decl> declarations, List<Stmt> statements) {
    List<Tree> children = new ArrayList<>();
    for (Decl declaration : declarations) {
      children.add(declaration(declaration));
    }
    for (Stmt statement : statements) {
      children.add(statement.accept(this));
    }
    return list(label, span, children);
  }

  private Tree declaration(Decl declaration) {
    if (declaration instanceof Decl.ClassDecl type) {
      List<Tree> children = new ArrayList<>(List.of(atom(type.name())));
      type.parent().ifPresent(name -> children.add(list("extends", name.span(), atom(name))));
      type.fields().forEach(field -> children.add(variable(field)));
      type.methods().forEach(method -> children.add(function(method)));
      return list("class", type.span(), children);
    }
    return declaration instanceof Decl.Function function
        ? function(function)
        : variable((Decl.Var) declaration);
  }

  private Tree function(Decl.Function function) {
    int afterName = function.name().span().end();
    int beforeBody = function.body().span().start();
    Span between = new Span(afterName, beforeBody);
    Tree parameters = body("params", between, function.parameters(), List.of());
    return list(
        "function",
        function.span(),
        atom(function.type()),
        atom(function.name()),
        parameters,
        block(function.body()));
  }

  private Tree variable(Decl.Var variable) {
    Decl.Declarator declarator = variable.declarator();
    List<Tree> children = new ArrayList<>(List.of(atom(variable.type()), atom(variable.name())));
    declarator.size().ifPresent(size -> children.add(atom(size)));
    declarator
        .initialiser()
        .ifPresent(
            start ->
                children.add(
                    list(
                        start.isList() ? "init-list" : "init", start.span(), all(start.values()))));
    return list(declarator.isArray() ? "array" : "var", variable.span(), children);
  }

  private List<Tree> all(List<Expr> expressions) {
    List<Tree> trees = new ArrayList<>();
    for (Expr expression : expressions) {
      trees.add(expression.accept(this));
    }
    return trees;
  }

  @Override
  public Tree block(Stmt.Block block) {
    return body("block", block.span(), block.variables(), block.statements());
  }

  @Override
  public Tree sequence(Stmt.Sequence sequence) {
    return body("block", sequence.span(), List.of(), sequence.statements());
  }

  @Override
  public Tree evaluate(Stmt.Evaluate evaluate) {
    List<Tree> expression = all(evaluate.expression().stream().toList());
    return list(expression.isEmpty() ? "empty" : "expr", evaluate.span(), expression);
  }

  @Override
  public Tree branch(Stmt.If branch) {
    List<Tree> children = new ArrayList<>();
    children.add(branch.condition().accept(this));
    children.add(branch.then().accept(this));
    branch.otherwise().ifPresent(otherwise -> children.add(otherwise.accept(this)));
    return list("if", branch.span(), children);
  }

  @Override
  public Tree whileLoop(Stmt.While loop) {
    return list("while", loop.span(), loop.condition().accept(this), loop.body().accept(this));
  }

  @Override
  public Tree forLoop(Stmt.For loop) {
    List<Tree> children = new ArrayList<>();
    for (Optional<Expr> part : List.of(loop.start(), loop.condition(), loop.step())) {
      children.add(part.isPresent() ? part.get().accept(this) : list("empty", loop.span()));
    }
    children.add(loop.body().accept(this));
    return list("for", loop.span(), children);
  }

  @Override
  public Tree repeat(Stmt.Repeat loop) {
    return list("repeat", loop.span(), loop.body().accept(this), loop.condition().accept(this));
  }

  @Override
  public Tree jump(Stmt.Jump jump) {
    return list(jump.keyword().text(), jump.span());
  }

  @Override
  public Tree leave(Stmt.Return leave) {
    return list("return", leave.span(), all(leave.value().stream().toList()));
  }

  @Override
  public Tree set(Stmt.Set set) {
    return list("assign", set.span(), atom(set.name()), set.value().accept(this));
  }

  @Override
  public Tree read(Stmt.Read read) {
    return list("read", read.span(), atom(read.name()));
  }

  @Override
  public Tree write(Stmt.Write write) {
    return list("write", write.span(), write.value().accept(this));
  }

  @Override
  public Tree literal(Expr.Literal literal) {
    return atom(literal.token());
  }

  @Override
  public Tree name(Expr.Name name) {
    return atom(name.token());
  }

  @Override
  public Tree index(Expr.Index index) {
    return list("index", index.span(), atom(index.array()), index.subscript().accept(this));
  }

  @Override
  public Tree call(Expr.Call call) {
    List<Tree> children = all(call.arguments());
    children.add(0, atom(call.function()));
    return list("call", call.span(), children);
  }

  @Override
  public Tree group(Expr.Group group) {
    return group.inner().accept(this);
  }

  @Override
  public Tree unary(Expr.Unary unary) {
    return list(unary.operator().text(), unary.span(), unary.operand().accept(this));
  }

  @Override
  public Tree binary(Expr.Binary binary) {
    return list(
        binary.operator().text(),
        binary.span(),
        binary.left().accept(this),
        binary.right().accept(this));
  }

  @Override
  public Tree assign(Expr.Assign assign) {
    return list("assign", assign.span(), assign.target().accept(this), assign.value().accept(this));
  }

  @Override
  public ObjectExpr.ObjectVisitor<Tree> objects() {
    return new ObjectTrees(this);
  }
}
