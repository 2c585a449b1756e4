package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;
import java.util.List;
import java.util.stream.Stream;

/** The expressions that only a language with objects has. */
public sealed interface ObjectExpr extends Expr {
  /** The expressions directly inside it, in the order of the text. */
  default List<Expr> operands() {
    return List.of();
  }

  <R> R accept(ObjectVisitor<R> visitor);

  @Override
  default <R> R accept(Expr.Visitor<R> visitor) {
    return accept(visitor.objects());
  }

  interface ObjectVisitor<R> {
    R self(This self);

    R newObject(New creation);

    R newArray(NewArray creation);

    R subscript(Subscript subscript);

    R select(Select select);

    R send(Send send);
  }

  record This(Span span) implements ObjectExpr {
    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.self(this);
    }
  }

  /** {@code new A()} */
  record New(Token className, Span span) implements ObjectExpr {
    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.newObject(this);
    }
  }

  /** {@code new int[n]} */
  record NewArray(Token element, Expr length, Span span) implements ObjectExpr {
    @Override
    public List<Expr> operands() {
      return List.of(length);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.newArray(this);
    }
  }

  /** {@code e[i]}. Unlike in {@link Expr.Index}, the array can be any expression. */
  record Subscript(Expr array, Expr index, Span span) implements ObjectExpr {
    @Override
    public List<Expr> operands() {
      return List.of(array, index);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.subscript(this);
    }
  }

  /** {@code e.length} */
  record Select(Expr owner, Token name, Span span) implements ObjectExpr {
    @Override
    public List<Expr> operands() {
      return List.of(owner);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.select(this);
    }
  }

  /** {@code e.f(x, y)} */
  record Send(Expr receiver, Token method, List<Expr> arguments, Span span) implements ObjectExpr {
    @Override
    public List<Expr> operands() {
      return Stream.concat(Stream.of(receiver), arguments.stream()).toList();
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.send(this);
    }
  }
}
