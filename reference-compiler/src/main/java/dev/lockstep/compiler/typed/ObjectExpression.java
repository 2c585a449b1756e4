package dev.lockstep.compiler.typed;

import java.util.List;

/**
 * The typed expressions on the heap. Each evaluates all its operands, from left to right, before it
 * checks for null or for a bad subscript.
 */
public sealed interface ObjectExpression extends Expression {
  int line();

  List<Expression> operands();

  <R> R accept(ObjectVisitor<R> visitor);

  @Override
  default <R> R accept(Expression.Visitor<R> visitor) {
    return accept(visitor.objects());
  }

  interface ObjectVisitor<R> {
    R newObject(NewObject creation);

    R newArray(NewArray creation);

    R length(Length length);

    R getField(GetField get);

    R setField(SetField set);

    R getElement(GetElement get);

    R setElement(SetElement set);

    R send(Send send);
  }

  /** An object of the class at this place in {@link Program#classes}. Its fields start at 0. */
  record NewObject(String className, int classNumber, int line) implements ObjectExpression {
    @Override
    public Type type() {
      return Type.REFERENCE;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.newObject(this);
    }
  }

  record NewArray(Type element, Expression length, int line) implements ObjectExpression {
    @Override
    public Type type() {
      return Type.REFERENCE;
    }

    @Override
    public List<Expression> operands() {
      return List.of(length);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.newArray(this);
    }
  }

  record Length(Expression array, int line) implements ObjectExpression {
    @Override
    public Type type() {
      return Type.INT;
    }

    @Override
    public List<Expression> operands() {
      return List.of(array);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.length(this);
    }
  }

  record GetField(Expression object, ClassLayout.Field field, int line)
      implements ObjectExpression {
    @Override
    public Type type() {
      return field.type().kind();
    }

    @Override
    public List<Expression> operands() {
      return List.of(object);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.getField(this);
    }
  }

  record SetField(Expression object, ClassLayout.Field field, Expression value, int line)
      implements ObjectExpression {
    @Override
    public Type type() {
      return Type.VOID;
    }

    @Override
    public List<Expression> operands() {
      return List.of(object, value);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.setField(this);
    }
  }

  record GetElement(Type type, Expression array, Expression subscript, int line)
      implements ObjectExpression {
    @Override
    public List<Expression> operands() {
      return List.of(array, subscript);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.getElement(this);
    }
  }

  record SetElement(Expression array, Expression subscript, Expression value, int line)
      implements ObjectExpression {
    @Override
    public Type type() {
      return Type.VOID;
    }

    @Override
    public List<Expression> operands() {
      return List.of(array, subscript, value);
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.setElement(this);
    }
  }

  /**
   * A call through the receiver's method table.
   *
   * @param method the one that the receiver's static type has. The one that runs has its index
   * @param operands the receiver, and then the arguments
   */
  record Send(ClassLayout.Method method, List<Expression> operands, int line)
      implements ObjectExpression {
    @Override
    public Type type() {
      return method.result().kind();
    }

    @Override
    public <R> R accept(ObjectVisitor<R> visitor) {
      return visitor.send(this);
    }
  }
}
