package dev.lockstep.compiler.jvm;

import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Effects;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import dev.lockstep.compiler.typed.Variable;

/** The code templates of expressions. Each visit pushes a value and returns its type. */
final class ExpressionTemplates implements Expression.Visitor<Type> {
  private final MethodCode code;

  ExpressionTemplates(MethodCode code) {
    this.code = code;
  }

  /** Gives a variable a new array, or zero. */
  void initialise(Variable variable) {
    if (variable.type().isArray()) {
      code.pushInt(variable.length());
      code.newArray(variable.type().element());
    } else if (variable.type() == Type.REFERENCE) {
      code.add("aconst_null", 1);
    } else {
      constant(new Expression.Constant(variable.type(), 0));
    }
    store(variable);
  }

  /** Evaluates an expression and leaves nothing on the stack. */
  void effect(Expression expression) {
    if (expression instanceof Expression.Assign assign) {
      assignment(assign, false);
    } else if (expression.accept(this) != Type.VOID) {
      code.add("pop", -1);
    }
  }

  /** Jumps to the label if the condition has the given value. */
  void jumpIf(boolean wanted, Expression condition, int label) {
    if (condition instanceof Expression.Binary comparison) {
      compare(wanted, comparison, label);
    } else if (condition instanceof Expression.Logical logical) {
      boolean leftSettlesIt = wanted == logical.decisive();
      int after = code.newLabel();
      jumpIf(logical.decisive(), logical.left(), leftSettlesIt ? label : after);
      jumpIf(wanted, logical.right(), label);
      code.place(after);
    } else if (condition instanceof Expression.Unary not) {
      jumpIf(!wanted, not.operand(), label);
    } else {
      (condition instanceof Expression.Convert truth ? truth.operand() : condition).accept(this);
      code.jump(wanted ? "ifne" : "ifeq", label, -1);
    }
  }

  private void compare(boolean wanted, Expression.Binary comparison, int label) {
    comparison.left().accept(this);
    comparison.right().accept(this);
    BinaryOp operator = comparison.operator();
    String relation =
        switch (operator) {
          case LESS, FLOAT_LESS -> wanted ? "lt" : "ge";
          case AT_MOST, FLOAT_AT_MOST -> wanted ? "le" : "gt";
          case GREATER, FLOAT_GREATER -> wanted ? "gt" : "le";
          case AT_LEAST, FLOAT_AT_LEAST -> wanted ? "ge" : "lt";
          case EQUAL, FLOAT_EQUAL -> wanted ? "eq" : "ne";
          default -> wanted ? "ne" : "eq";
        };
    if (operator.takesFloats()) {
      // The two differ on NaN alone: take the one that makes this comparison false.
      boolean asksLess = operator == BinaryOp.FLOAT_LESS || operator == BinaryOp.FLOAT_AT_MOST;
      code.add(asksLess ? "fcmpg" : "fcmpl", -1);
      code.jump("if" + relation, label, -1);
    } else {
      code.jump("if_icmp" + relation, label, -2);
    }
  }

  @Override
  public Type constant(Expression.Constant constant) {
    if (constant.type() == Type.FLOAT) {
      code.pushFloat(Float.intBitsToFloat(constant.word()));
    } else {
      code.pushInt(constant.word());
    }
    return constant.type();
  }

  @Override
  public Type text(Expression.Text text) {
    code.pushString(text.value());
    return Type.STRING;
  }

  @Override
  public Type name(Expression.Name name) {
    load(name.variable());
    return name.type();
  }

  @Override
  public Type element(Expression.Element element) {
    load(element.array());
    element.subscript().accept(this);
    code.add(elementOpcode(element, "aload"), -1);
    return element.type();
  }

  @Override
  public Type assign(Expression.Assign assign) {
    assignment(assign, true);
    return assign.type();
  }

  private void assignment(Expression.Assign assign, boolean keepValue) {
    if (assign.target() instanceof Expression.Element element) {
      load(element.array());
      element.subscript().accept(this);
      if (Effects.in(assign.value())) {
        // The store would notice a bad subscript only after the value's effects, so read it first.
        code.add("dup2", 2);
        code.add(elementOpcode(element, "aload"), -1);
        code.add("pop", -1);
      }
      assign.value().accept(this);
      if (keepValue) {
        code.add("dup_x2", 1);
      }
      code.add(elementOpcode(element, "astore"), -3);
    } else {
      assign.value().accept(this);
      if (keepValue) {
        code.add("dup", 1);
      }
      store(((Expression.Name) assign.target()).variable());
    }
  }

  @Override
  public Type unary(Expression.Unary unary) {
    if (unary.operator() == UnaryOp.NOT) {
      return truthValue(unary);
    }
    code.add(Descriptors.prefix(unary.operand().accept(this)) + "neg", 0);
    return unary.type();
  }

  @Override
  public Type binary(Expression.Binary binary) {
    if (binary.operator().isComparison()) {
      return truthValue(binary);
    }
    binary.left().accept(this);
    binary.right().accept(this);
    String operation =
        switch (binary.operator()) {
          case ADD, FLOAT_ADD -> "add";
          case SUBTRACT, FLOAT_SUBTRACT -> "sub";
          case MULTIPLY, FLOAT_MULTIPLY -> "mul";
          default -> "div";
        };
    code.add(Descriptors.prefix(binary.type()) + operation, -1);
    return binary.type();
  }

  @Override
  public Type logical(Expression.Logical logical) {
    return truthValue(logical);
  }

  @Override
  public Type convert(Expression.Convert convert) {
    if (convert.type() == Type.BOOLEAN) {
      return truthValue(convert);
    }
    convert.operand().accept(this);
    if (convert.type() == Type.FLOAT) {
      code.add("i2f", 0);
    }
    return convert.type();
  }

  @Override
  public Type call(Expression.Call call) {
    call.arguments().forEach(argument -> argument.accept(this));
    int stackChange = (call.type() == Type.VOID ? 0 : 1) - call.arguments().size();
    code.member(
        "invokestatic",
        Descriptors.owner(call.callee()),
        Descriptors.method(call.callee()),
        stackChange);
    return call.type();
  }

  @Override
  public ObjectExpression.ObjectVisitor<Type> objects() {
    return new ObjectTemplates(code, this);
  }

  private Type truthValue(Expression condition) {
    int isFalse = code.newLabel();
    int end = code.newLabel();
    jumpIf(false, condition, isFalse);
    code.pushInt(1);
    code.jump("goto", end, -1); // The path that starts next does not have the 1.
    code.place(isFalse);
    code.pushInt(0);
    code.place(end);
    return Type.BOOLEAN;
  }

  private void load(Variable variable) {
    access(variable, "getstatic", "load", 1);
  }

  private void store(Variable variable) {
    access(variable, "putstatic", "store", -1);
  }

  private void access(Variable variable, String ofField, String ofLocal, int stackChange) {
    if (variable.isGlobal()) {
      code.member(ofField, Descriptors.CLASS, Descriptors.field(variable), stackChange);
    } else {
      code.local(Descriptors.prefix(variable.type()) + ofLocal, variable.index(), stackChange);
    }
  }

  private static String elementOpcode(Expression.Element element, String action) {
    return (element.type() == Type.BOOLEAN ? "b" : Descriptors.prefix(element.type())) + action;
  }
}
