package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.ObjectExpr;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.NamedType;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Gives each expression a type. One that is wrong gets the error type, which fits everywhere. */
final class TypeChecker implements Expr.Visitor<Typed>, ObjectExpr.ObjectVisitor<Typed> {
  private final ClassTable classes;
  private final MethodScope scope;
  private final Log log;

  TypeChecker(ClassTable classes, MethodScope scope, Log log) {
    this.classes = classes;
    this.scope = scope;
    this.log = log;
  }

  boolean fits(Typed value, NamedType wanted) {
    return classes.fits(value.type(), wanted);
  }

  @Override
  public Typed literal(Expr.Literal literal) {
    OptionalInt value = Constants.valueOf(literal.token());
    if (value.isEmpty()) {
      return literal.token().text().matches("0[0-7]*+[89].*")
          ? error(Code.OCTAL_DIGIT, literal)
          : error(Code.LITERAL_RANGE, literal, NamedType.INT, Integer.MAX_VALUE);
    }
    NamedType type = literal.token().is("INT") ? NamedType.INT : NamedType.BOOLEAN;
    return new Typed(new Expression.Constant(type.kind(), value.getAsInt()), type);
  }

  @Override
  public Typed name(Expr.Name name) {
    return scope.lookUp(name.token().text(), name);
  }

  @Override
  public Typed self(ObjectExpr.This self) {
    return scope.lookUp("this", self);
  }

  @Override
  public Typed group(Expr.Group group) {
    return group.inner().accept(this);
  }

  @Override
  public Typed unary(Expr.Unary not) {
    Typed operand = check(not.operand());
    return fits(operand, NamedType.BOOLEAN)
        ? new Typed(
            new Expression.Unary(UnaryOp.NOT, operand.tree(), log.line(not)), NamedType.BOOLEAN)
        : error(Code.OPERAND_TYPE, not, "!", operand.type());
  }

  @Override
  public Typed binary(Expr.Binary binary) {
    Typed left = check(binary.left());
    Typed right = check(binary.right());
    Token symbol = binary.operator();
    NamedType operands = symbol.is("&&") ? NamedType.BOOLEAN : NamedType.INT;
    if (left.isError() || right.isError()) {
      return Typed.ERROR;
    }
    if (!fits(left, operands) || !fits(right, operands)) {
      return error(Code.OPERAND_TYPES, symbol, symbol.text(), left.type(), right.type());
    }
    if (symbol.is("&&")) {
      return new Typed(new Expression.Logical(false, left.tree(), right.tree()), NamedType.BOOLEAN);
    }
    BinaryOp operator = BinaryOp.spelt(symbol.text()).orElseThrow();
    return new Typed(
        new Expression.Binary(operator, left.tree(), right.tree(), log.line(symbol)),
        operator.isComparison() ? NamedType.BOOLEAN : NamedType.INT);
  }

  /** The target is checked as if it were read, and the read is then turned into a write. */
  @Override
  public Typed assign(Expr.Assign assign) {
    Typed target = check(assign.target());
    Typed value = check(assign.value());
    if (!fits(value, target.type())) {
      return error(Code.ASSIGNMENT_TYPE, assign, value.type(), target.type());
    }
    if (target.tree() instanceof ObjectExpression.GetField get) {
      return effect(
          new ObjectExpression.SetField(get.object(), get.field(), value.tree(), get.line()));
    }
    if (target.tree() instanceof ObjectExpression.GetElement get) {
      return effect(
          new ObjectExpression.SetElement(get.array(), get.subscript(), value.tree(), get.line()));
    }
    return target.tree() instanceof Expression.Name local
        ? effect(new Expression.Assign(local, value.tree()))
        : Typed.ERROR;
  }

  @Override
  public Typed newObject(ObjectExpr.New creation) {
    NamedType type = classes.resolve(creation.className());
    ClassScope made = classes.scope(type);
    return made == null
        ? Typed.ERROR
        : new Typed(
            new ObjectExpression.NewObject(type.name(), made.number, log.line(creation)), type);
  }

  @Override
  public Typed newArray(ObjectExpr.NewArray creation) {
    Typed length = check(creation.length());
    if (!fits(length, NamedType.INT)) {
      log.report(Code.SUBSCRIPT_TYPE, creation.length(), length.type());
    }
    var type = new NamedType(creation.element().text() + "[]");
    return new Typed(
        new ObjectExpression.NewArray(type.element().kind(), length.tree(), log.line(creation)),
        type);
  }

  @Override
  public Typed subscript(ObjectExpr.Subscript subscript) {
    Typed array = check(subscript.array());
    Typed index = check(subscript.index());
    if (!fits(index, NamedType.INT)) {
      log.report(Code.SUBSCRIPT_TYPE, subscript.index(), index.type());
    }
    if (!array.type().isArray()) {
      return array.isError() ? array : error(Code.NOT_AN_ARRAY, subscript.array(), array.type());
    }
    NamedType element = array.type().element();
    return new Typed(
        new ObjectExpression.GetElement(
            element.kind(), array.tree(), index.tree(), log.line(subscript)),
        element);
  }

  @Override
  public Typed select(ObjectExpr.Select select) {
    Typed owner = check(select.owner());
    Token name = select.name();
    if (owner.type().isArray() && name.text().equals("length")) {
      return new Typed(new ObjectExpression.Length(owner.tree(), log.line(name)), NamedType.INT);
    }
    String missing = "'.%s'; a dot is for calling a method, or for the length of an array";
    return owner.isError()
        ? owner
        : error(Code.NO_SUCH_MEMBER, name, owner.type(), missing.formatted(name.text()));
  }

  @Override
  public Typed send(ObjectExpr.Send send) {
    Typed receiver = check(send.receiver());
    List<Typed> arguments = new ArrayList<>();
    for (Expr argument : send.arguments()) {
      arguments.add(check(argument));
    }
    Token name = send.method();
    ClassScope owner = classes.scope(receiver.type());
    ClassLayout.Method method = owner == null ? null : owner.method(name.text());
    if (method == null) {
      return receiver.isError()
          ? receiver
          : error(Code.NO_SUCH_MEMBER, name, receiver.type(), "method '" + name.text() + "'");
    }
    checkArguments(send, arguments, method.parameters());
    List<Expression> operands = new ArrayList<>(List.of(receiver.tree()));
    arguments.forEach(argument -> operands.add(argument.tree()));
    return new Typed(
        new ObjectExpression.Send(method, List.copyOf(operands), log.line(name)), method.result());
  }

  private void checkArguments(ObjectExpr.Send send, List<Typed> given, List<NamedType> wanted) {
    String method = send.method().text();
    if (given.size() != wanted.size()) {
      Code code = given.size() > wanted.size() ? Code.TOO_MANY_ARGUMENTS : Code.TOO_FEW_ARGUMENTS;
      log.report(code, send.method(), method, wanted.size(), given.size());
      return;
    }
    for (int i = 0; i < given.size(); i++) {
      if (!fits(given.get(i), wanted.get(i))) {
        log.report(
            Code.ARGUMENT_TYPE,
            send.arguments().get(i),
            i + 1,
            method,
            wanted.get(i),
            given.get(i).type());
      }
    }
  }

  @Override
  public Typed index(Expr.Index index) {
    throw new IllegalArgumentException("MiniJava's parsers make a Subscript instead");
  }

  @Override
  public Typed call(Expr.Call call) {
    throw new IllegalArgumentException("MiniJava's parsers make a Send instead");
  }

  @Override
  public ObjectExpr.ObjectVisitor<Typed> objects() {
    return this;
  }

  private Typed check(Expr expression) {
    return expression.accept(this);
  }

  private static Typed effect(Expression assignment) {
    return new Typed(assignment, NamedType.VOID);
  }

  private Typed error(Code code, Node place, Object... details) {
    log.report(code, place, details);
    return Typed.ERROR;
  }
}
