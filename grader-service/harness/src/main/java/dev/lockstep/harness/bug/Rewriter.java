package dev.lockstep.harness.bug;

import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayList;
import java.util.List;

/** Copies a typed tree from the leaves up, and lets a subclass change each node. */
class Rewriter implements Expression.Visitor<Expression> {
  Expression changed(Expression expression) {
    return expression;
  }

  Statement changed(Statement statement) {
    return statement;
  }

  /** The variable that takes this one's place in the function being copied. */
  Variable changed(Variable variable) {
    return variable;
  }

  ClassLayout.Field changed(ClassLayout.Field field) {
    return field;
  }

  /** Called before each function is copied. */
  void entering(Function function, List<Variable> globals) {}

  final Program rewrite(Program program) {
    List<Variable> globals = new ArrayList<>(program.globals());
    List<Function> functions = new ArrayList<>();
    for (Function old : program.functions()) {
      entering(old, globals);
      functions.add(
          new Function(
              old.signature(), old.variables(), copy(old.body()), old.line(), old.lastLine()));
    }
    return new Program(
        program.source(), globals, functions, program.orderIsOpen(), program.classes());
  }

  private Statement copy(Statement old) {
    Statement copy = old;
    if (old instanceof Statement.Block block) {
      copy = new Statement.Block(block.statements().stream().map(this::copy).toList());
    } else if (old instanceof Statement.Evaluate evaluate) {
      copy = new Statement.Evaluate(copy(evaluate.expression()), evaluate.line());
    } else if (old instanceof Statement.If branch) {
      copy =
          new Statement.If(
              copy(branch.condition()),
              copy(branch.then()),
              copy(branch.otherwise()),
              branch.line());
    } else if (old instanceof Statement.Loop loop) {
      copy =
          new Statement.Loop(
              loop.testsFirst(),
              copy(loop.condition()),
              copy(loop.body()),
              copy(loop.step()),
              loop.line());
    } else if (old instanceof Statement.Return leave) {
      copy = new Statement.Return(leave.value().map(this::copy), leave.line());
    }
    return changed(copy);
  }

  private Expression copy(Expression old) {
    return changed(
        old instanceof ObjectExpression onObjects ? copyOnObjects(onObjects) : old.accept(this));
  }

  private Expression copyOnObjects(ObjectExpression old) {
    List<Expression> parts = old.operands().stream().map(this::copy).toList();
    int line = old.line();
    if (old instanceof ObjectExpression.NewArray creation) {
      return new ObjectExpression.NewArray(creation.element(), parts.get(0), line);
    } else if (old instanceof ObjectExpression.Length) {
      return new ObjectExpression.Length(parts.get(0), line);
    } else if (old instanceof ObjectExpression.GetField get) {
      return new ObjectExpression.GetField(parts.get(0), changed(get.field()), line);
    } else if (old instanceof ObjectExpression.SetField set) {
      return new ObjectExpression.SetField(parts.get(0), changed(set.field()), parts.get(1), line);
    } else if (old instanceof ObjectExpression.GetElement) {
      return new ObjectExpression.GetElement(old.type(), parts.get(0), parts.get(1), line);
    } else if (old instanceof ObjectExpression.SetElement) {
      return new ObjectExpression.SetElement(parts.get(0), parts.get(1), parts.get(2), line);
    }
    return old instanceof ObjectExpression.Send send
        ? new ObjectExpression.Send(send.method(), parts, line)
        : old;
  }

  @Override
  public final Expression constant(Expression.Constant constant) {
    return constant;
  }

  @Override
  public final Expression text(Expression.Text text) {
    return text;
  }

  @Override
  public final Expression name(Expression.Name name) {
    return new Expression.Name(changed(name.variable()), name.line());
  }

  @Override
  public final Expression element(Expression.Element element) {
    return new Expression.Element(
        changed(element.array()), copy(element.subscript()), element.line());
  }

  @Override
  public final Expression assign(Expression.Assign assign) {
    return new Expression.Assign((Expression.Place) copy(assign.target()), copy(assign.value()));
  }

  @Override
  public final Expression unary(Expression.Unary unary) {
    return new Expression.Unary(unary.operator(), copy(unary.operand()), unary.line());
  }

  @Override
  public final Expression binary(Expression.Binary binary) {
    return new Expression.Binary(
        binary.operator(), copy(binary.left()), copy(binary.right()), binary.line());
  }

  @Override
  public final Expression logical(Expression.Logical logical) {
    return new Expression.Logical(logical.decisive(), copy(logical.left()), copy(logical.right()));
  }

  @Override
  public final Expression convert(Expression.Convert convert) {
    return new Expression.Convert(convert.type(), copy(convert.operand()));
  }

  @Override
  public final Expression call(Expression.Call call) {
    return new Expression.Call(
        call.callee(), call.arguments().stream().map(this::copy).toList(), call.line());
  }
}
