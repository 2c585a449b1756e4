package dev.lockstep.compiler.syntax;

import static dev.lockstep.compiler.syntax.Tree.atom;
import static dev.lockstep.compiler.syntax.Tree.list;

import java.util.ArrayList;
import java.util.List;

/** The S-expressions of the expressions on objects. */
record ObjectTrees(Trees trees) implements ObjectExpr.ObjectVisitor<Tree> {
  @Override
  public Tree self(ObjectExpr.This self) {
    return atom("this", self.span());
  }

  @Override
  public Tree newObject(ObjectExpr.New creation) {
    return list("new", creation.span(), atom(creation.className()));
  }

  @Override
  public Tree newArray(ObjectExpr.NewArray creation) {
    return list(
        "new-array", creation.span(), atom(creation.element()), creation.length().accept(trees));
  }

  @Override
  public Tree subscript(ObjectExpr.Subscript subscript) {
    return list(
        "index",
        subscript.span(),
        subscript.array().accept(trees),
        subscript.index().accept(trees));
  }

  @Override
  public Tree select(ObjectExpr.Select select) {
    return list("select", select.span(), select.owner().accept(trees), atom(select.name()));
  }

  @Override
  public Tree send(ObjectExpr.Send send) {
    List<Tree> children =
        new ArrayList<>(List.of(send.receiver().accept(trees), atom(send.method())));
    send.arguments().forEach(argument -> children.add(argument.accept(trees)));
    return list("send", send.span(), children);
  }
}
