package dev.lockstep.compiler.jvm;

import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Type;

/** The code templates of the expressions on objects. The JVM itself checks for null and bounds. */
record ObjectTemplates(MethodCode code, ExpressionTemplates expressions)
    implements ObjectExpression.ObjectVisitor<Type> {
  @Override
  public Type newObject(ObjectExpression.NewObject creation) {
    code.onClass("new", creation.className(), 1);
    code.add("dup", 1);
    code.member("invokespecial", creation.className(), "<init>()V", -1);
    return Type.REFERENCE;
  }

  @Override
  public Type newArray(ObjectExpression.NewArray creation) {
    pushOperands(creation);
    code.newArray(creation.element());
    return Type.REFERENCE;
  }

  @Override
  public Type length(ObjectExpression.Length length) {
    pushOperands(length);
    code.add("arraylength", 0);
    return Type.INT;
  }

  @Override
  public Type getField(ObjectExpression.GetField get) {
    pushOperands(get);
    code.member("getfield", get.field().owner(), Descriptors.field(get.field()), 0);
    return get.type();
  }

  @Override
  public Type setField(ObjectExpression.SetField set) {
    pushOperands(set);
    code.member("putfield", set.field().owner(), Descriptors.field(set.field()), -2);
    return Type.VOID;
  }

  @Override
  public Type getElement(ObjectExpression.GetElement get) {
    pushOperands(get);
    code.add(get.type() == Type.BOOLEAN ? "baload" : "iaload", -1);
    return get.type();
  }

  @Override
  public Type setElement(ObjectExpression.SetElement set) {
    pushOperands(set);
    code.add(set.value().type() == Type.BOOLEAN ? "bastore" : "iastore", -3);
    return Type.VOID;
  }

  @Override
  public Type send(ObjectExpression.Send send) {
    pushOperands(send);
    ClassLayout.Method method = send.method();
    code.member(
        "invokevirtual", method.owner(), Descriptors.method(method), -method.parameters().size());
    if (!method.result().equals(method.firstResult())) {
      code.onClass("checkcast", method.result().name(), 0);
    }
    return send.type();
  }

  private void pushOperands(ObjectExpression expression) {
    for (Expression operand : expression.operands()) {
      operand.accept(expressions);
    }
  }
}
