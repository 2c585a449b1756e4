package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;
import java.util.List;

/** An expression as written. */
public sealed interface Expr extends Node
    permits Expr.Literal,
        Expr.Name,
        Expr.Index,
        Expr.Call,
        Expr.Group,
        Expr.Unary,
        Expr.Binary,
        Expr.Assign,
        ObjectExpr {
  <R> R accept(Visitor<R> visitor);

  /** The expression inside any parentheses. */
  default Expr ungrouped() {
    Expr inner = this;
    while (inner instanceof Group group) {
      inner = group.inner();
    }
    return inner;
  }

  interface Visitor<R> {
    R literal(Literal literal);

    R name(Name name);

    R index(Index index);

    R call(Call call);

    R group(Group group);

    R unary(Unary unary);

    R binary(Binary binary);

    R assign(Assign assign);

    /** The rest of this pass, if it is for a language with objects. */
    default ObjectExpr.ObjectVisitor<R> objects() {
      throw new UnsupportedOperationException("this pass is for languages without objects");
    }
  }

  record Literal(Token token) implements Expr {
    @Override
    public Span span() {
      return token.span();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  record Name(Token token) implements Expr {
    @Override
    public Span span() {
      return token.span();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.name(this);
    }
  }

  record Index(Token array, Expr subscript, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.index(this);
    }
  }

  record Call(Token function, List<Expr> arguments, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** Parentheses. They are not printed, but C-Minus has a rule that needs to see them. */
  record Group(Expr inner, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.group(this);
    }
  }

  record Unary(Token operator, Expr operand, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unary(this);
    }
  }

  record Binary(Expr left, Token operator, Expr right, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }

  record Assign(Expr target, Expr value, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assign(this);
    }
  }
}
