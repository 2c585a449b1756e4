package dev.lockstep.compiler.typed;

import java.util.List;

/** A typed expression. The nodes at which a run can go wrong know their source line. */
public sealed interface Expression
    permits Expression.Place,
        Expression.Constant,
        Expression.Text,
        Expression.Assign,
        Expression.Unary,
        Expression.Binary,
        Expression.Logical,
        Expression.Convert,
        Expression.Call,
        ObjectExpression {
  Type type();

  <R> R accept(Visitor<R> visitor);

  interface Visitor<R> {
    R constant(Constant constant);

    R text(Text text);

    R name(Name name);

    R element(Element element);

    R assign(Assign assign);

    R unary(Unary unary);

    R binary(Binary binary);

    R logical(Logical logical);

    R convert(Convert convert);

    R call(Call call);

    /** The rest of this pass, if it is for a language with objects. */
    default ObjectExpression.ObjectVisitor<R> objects() {
      throw new UnsupportedOperationException("this pass is for languages without objects");
    }
  }

  /** What can be assigned to. */
  sealed interface Place extends Expression {}

  record Constant(Type type, int word) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  /** A string literal, with its escapes decoded. */
  record Text(String value) implements Expression {
    @Override
    public Type type() {
      return Type.STRING;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.text(this);
    }
  }

  /** The value of a scalar, or a reference to an array. */
  record Name(Variable variable, int line) implements Place {
    @Override
    public Type type() {
      return variable.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.name(this);
    }
  }

  record Element(Variable array, Expression subscript, int line) implements Place {
    @Override
    public Type type() {
      return array.type().element();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.element(this);
    }
  }

  record Assign(Place target, Expression value) implements Expression {
    @Override
    public Type type() {
      return target.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assign(this);
    }
  }

  record Unary(UnaryOp operator, Expression operand, int line) implements Expression {
    @Override
    public Type type() {
      return operator.result();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unary(this);
    }
  }

  record Binary(BinaryOp operator, Expression left, Expression right, int line)
      implements Expression {
    @Override
    public Type type() {
      return operator.result();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }

  /**
   * {@code &&} or {@code ||}.
   *
   * @param decisive the value of the left operand that skips the right: true for {@code ||}
   */
  record Logical(boolean decisive, Expression left, Expression right) implements Expression {
    @Override
    public Type type() {
      return Type.BOOLEAN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.logical(this);
    }
  }

  /** From int to float (VC), or between int and boolean (C-Minus). */
  record Convert(Type type, Expression operand) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.convert(this);
    }
  }

  record Call(Callee callee, List<Expression> arguments, int line) implements Expression {
    @Override
    public Type type() {
      return callee.result();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }
}
