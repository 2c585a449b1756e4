package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.NamedType;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names inside one method: its locals and parameters first, and then its class's fields. */
final class MethodScope {
  private record Local(Variable variable, NamedType type) {}

  private final ClassTable classes;
  private final ClassTable.Body body;
  private final Log log;
  private final Map<String, Token> declared = new HashMap<>();
  private final Map<String, Local> locals = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  /** A method gets its object as a first parameter. {@code main} has no object, and no argument. */
  MethodScope(ClassTable classes, ClassTable.Body body, Log log) {
    this.classes = classes;
    this.body = body;
    this.log = log;
    List<Decl.Var> parameters = body.method().parameters();
    log.construct = Log.heading(body.method());
    if (isMain()) {
      log.declare(declared, parameters.get(0).name());
      return;
    }
    add("this", new NamedType(body.owner().name()));
    for (int i = 0; i < parameters.size(); i++) {
      log.declare(declared, parameters.get(i).name());
      add(parameters.get(i).name().text(), body.parameters().get(i));
    }
  }

  boolean isMain() {
    return body.result().equals(NamedType.VOID);
  }

  List<Variable> parameters() {
    return variables.subList(0, isMain() ? 0 : 1 + body.parameters().size());
  }

  List<Variable> variables() {
    return List.copyOf(variables);
  }

  Variable declareLocal(Decl.Var local) {
    log.construct = local.span();
    log.declare(declared, local.name());
    return add(local.name().text(), classes.resolve(local.type()));
  }

  private Variable add(String name, NamedType type) {
    var variable = new Variable(name, type.kind(), false, variables.size(), 0);
    variables.add(variable);
    locals.putIfAbsent(name, new Local(variable, type));
    return variable;
  }

  /** What a name, or {@code this}, refers to. A field {@code x} is short for {@code this.x}. */
  Typed lookUp(String name, Node use) {
    int line = log.line(use);
    Local local = locals.get(name);
    if (local != null) {
      return new Typed(new Expression.Name(local.variable(), line), local.type());
    }
    ClassLayout.Field field = body.owner().field(name);
    if (field != null) {
      return new Typed(
          new ObjectExpression.GetField(lookUp("this", use).tree(), field, line), field.type());
    }
    if (name.equals("this") || declared.containsKey(name)) {
      log.report(Code.NOT_IN_MAIN, use, name);
    } else {
      log.report(Code.UNDECLARED, use, name, "");
    }
    return Typed.ERROR;
  }
}
