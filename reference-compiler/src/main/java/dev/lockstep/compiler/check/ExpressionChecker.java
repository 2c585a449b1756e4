package dev.lockstep.compiler.check;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Escapes;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each expression a type, and makes its conversions explicit. */
final class ExpressionChecker implements Expr.Visitor<Expression> {
  private static final Expression ERROR = new Expression.Constant(Type.ERROR, 0);

  private final Context context;

  ExpressionChecker(Context context) {
    this.context = context;
  }

  /** The value as the wanted type, or null if it does not fit. */
  static @Nullable Expression fit(Expression value, Type wanted) {
    if (value.type() == wanted || value.type() == Type.ERROR || wanted == Type.ERROR) {
      return value;
    }
    return value.type() == Type.INT && wanted == Type.FLOAT
        ? new Expression.Convert(wanted, value)
        : null;
  }

  /** Checks an expression whose value is going to be used. */
  Expression value(Expr expression) {
    Expression value = expression.accept(this);
    if (value.type() == Type.VOID && context.has(Rules.Trait.ONLY_INTS)) {
      return error(Code.VOID_VALUE, expression.ungrouped().span());
    }
    return value;
  }

  /** Checks an expression in the one position where a whole array is allowed. */
  Expression argument(Expr expression) {
    Expr bare = context.has(Rules.Trait.STRICT_ARRAYS) ? expression : expression.ungrouped();
    if (bare instanceof Expr.Name name
        && context.scopes.lookUp(name.token().text()) instanceof Meaning.OfVariable meaning) {
      return new Expression.Name(meaning.variable(), context.line(name));
    }
    return expression.accept(this);
  }

  @Override
  public Expression literal(Expr.Literal literal) {
    Token token = literal.token();
    return switch (token.kind()) {
      case INTEGER -> new Expression.Constant(Type.INT, integer(token, false));
      case BOOLEAN -> new Expression.Constant(Type.BOOLEAN, token.text().equals("true") ? 1 : 0);
      case STRING -> new Expression.Text(Escapes.unquote(token.text()));
      default -> {
        float value = Float.parseFloat(token.text());
        if (Float.isInfinite(value)) {
          context.report(Code.LITERAL_RANGE, token.span(), Type.FLOAT, "3.4028235E38");
        }
        yield new Expression.Constant(Type.FLOAT, Float.floatToIntBits(value));
      }
    };
  }

  /** The value of an integer literal. After a minus sign the limit is higher by one. */
  int integer(Token literal, boolean negated) {
    long value = 0;
    for (int i = 0; i < literal.text().length(); i++) {
      value = 10 * value + (literal.text().charAt(i) - '0');
      if (value > Integer.MAX_VALUE + (negated ? 1L : 0L)) {
        context.report(Code.LITERAL_RANGE, literal.span(), Type.INT, Integer.MAX_VALUE);
        return Integer.MAX_VALUE;
      }
    }
    return (int) (negated ? -value : value);
  }

  @Override
  public Expression name(Expr.Name name) {
    Meaning meaning = context.resolve(name.token());
    String text = name.token().text();
    if (meaning instanceof Meaning.OfVariable found) {
      return found.variable().type().isArray()
          ? error(Code.NOT_A_SCALAR, name.span(), text, "an array, and needs a subscript here")
          : new Expression.Name(found.variable(), context.line(name));
    }
    return meaning == null
        ? ERROR
        : error(Code.NOT_A_SCALAR, name.span(), text, "a function, and can only be called");
  }

  @Override
  public Expression index(Expr.Index index) {
    Meaning meaning = context.resolve(index.array());
    Expression subscript = value(index.subscript());
    if (fit(subscript, Type.INT) == null) {
      context.report(Code.SUBSCRIPT_TYPE, index.span(), subscript.type());
    }
    if (meaning instanceof Meaning.OfVariable found && found.variable().type().isArray()) {
      return new Expression.Element(found.variable(), subscript, context.line(index));
    }
    return isUnknown(meaning)
        ? ERROR
        : error(Code.NOT_AN_ARRAY, index.array().span(), index.array().text());
  }

  @Override
  public Expression call(Expr.Call call) {
    Token name = call.function();
    Meaning meaning = context.resolve(name);
    if (!(meaning instanceof Meaning.OfFunction function)) {
      call.arguments().forEach(this::argument);
      return isUnknown(meaning) ? ERROR : error(Code.NOT_A_FUNCTION, name.span(), name.text());
    }
    if (name.text().equals("main") && !context.has(Rules.Trait.MAIN_IS_CALLABLE)) {
      context.report(Code.CALL_OF_MAIN, name.span());
    }
    return new Expression.Call(
        function.callee(), arguments(call, function.callee()), context.line(call));
  }

  private List<Expression> arguments(Expr.Call call, Callee callee) {
    List<Expr> given = call.arguments();
    List<Type> wanted = callee.parameters();
    if (given.size() != wanted.size()) {
      boolean tooMany = given.size() > wanted.size();
      int end = call.span().end();
      Span place = tooMany ? given.get(wanted.size()).span() : new Span(end - 1, end);
      context.report(
          tooMany ? Code.TOO_MANY_ARGUMENTS : Code.TOO_FEW_ARGUMENTS,
          place,
          callee.identifier(),
          wanted.size(),
          given.size());
    }
    List<Expression> arguments = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Type type = i < wanted.size() ? wanted.get(i) : Type.ERROR;
      Expression argument =
          type.isArray() || type == Type.ERROR ? argument(given.get(i)) : value(given.get(i));
      Expression fitted = fit(argument, type);
      arguments.add(
          fitted != null
              ? fitted
              : error(
                  Code.ARGUMENT_TYPE,
                  given.get(i).span(),
                  i + 1,
                  callee.identifier(),
                  type,
                  argument.type()));
    }
    return arguments;
  }

  @Override
  public Expression group(Expr.Group group) {
    return group.inner().accept(this);
  }

  @Override
  public Expression unary(Expr.Unary unary) {
    Token operator = unary.operator();
    if (operator.is("-")
        && unary.operand() instanceof Expr.Literal literal
        && literal.token().kind() == Token.Kind.INTEGER) {
      return new Expression.Constant(Type.INT, integer(literal.token(), true));
    }
    Expression operand = value(unary.operand());
    Type type = operand.type();
    if (type == Type.ERROR) {
      return ERROR;
    }
    if (operator.is("!") ? type != Type.BOOLEAN : !type.isNumber()) {
      return error(Code.OPERAND_TYPE, unary.span(), operator.text(), type);
    }
    UnaryOp operation =
        operator.is("!") ? UnaryOp.NOT : type == Type.INT ? UnaryOp.NEGATE : UnaryOp.FLOAT_NEGATE;
    return operator.is("+")
        ? operand
        : new Expression.Unary(operation, operand, context.line(unary));
  }

  @Override
  public Expression binary(Expr.Binary binary) {
    Expression left = value(binary.left());
    Expression right = value(binary.right());
    if (left.type() == Type.ERROR || right.type() == Type.ERROR) {
      return ERROR;
    }
    Expression result = apply(binary.operator(), left, right);
    if (result == null) {
      return error(
          Code.OPERAND_TYPES,
          context.focus(binary),
          binary.operator().text(),
          left.type(),
          right.type());
    }
    boolean asInt = result.type() == Type.BOOLEAN && context.has(Rules.Trait.ONLY_INTS);
    return asInt ? new Expression.Convert(Type.INT, result) : result;
  }

  /** Picks the operation that suits the operands' types, or gives null if none does. */
  private @Nullable Expression apply(Token symbol, Expression left, Expression right) {
    boolean booleans = left.type() == Type.BOOLEAN && right.type() == Type.BOOLEAN;
    if (symbol.is("&&") || symbol.is("||")) {
      return booleans ? new Expression.Logical(symbol.is("||"), left, right) : null;
    }
    BinaryOp operator = BinaryOp.spelt(symbol.text()).orElseThrow();
    int line = context.line(symbol);
    boolean isEquality = operator == BinaryOp.EQUAL || operator == BinaryOp.UNEQUAL;
    if ((left.type() == Type.INT && right.type() == Type.INT)
        || (booleans && isEquality && context.has(Rules.Trait.BOOLEAN_EQUALITY))) {
      return new Expression.Binary(operator, left, right, line);
    }
    Expression x = fit(left, Type.FLOAT);
    Expression y = fit(right, Type.FLOAT);
    return x == null || y == null ? null : new Expression.Binary(operator.onFloats(), x, y, line);
  }

  @Override
  public Expression assign(Expr.Assign assign) {
    Expression target = assign.target().accept(this);
    Expression value = value(assign.value());
    if (target.type() == Type.ERROR) {
      return ERROR;
    }
    // Both tests are needed: a unary plus leaves no node in the typed tree, but +x is not a
    // variable.
    if (assign.target().ungrouped() instanceof Expr.Unary
        || !(target instanceof Expression.Place place)) {
      return error(Code.NOT_ASSIGNABLE, assign.target().span());
    }
    Expression fitted = fit(value, place.type());
    return fitted != null
        ? new Expression.Assign(place, fitted)
        : error(Code.ASSIGNMENT_TYPE, assign.span(), value.type(), place.type());
  }

  /** Whether the name, or its declaration, has been reported already. */
  private static boolean isUnknown(@Nullable Meaning meaning) {
    return meaning == null
        || (meaning instanceof Meaning.OfVariable found && found.variable().type() == Type.ERROR);
  }

  private Expression error(Code code, Span place, Object... details) {
    context.report(code, place, details);
    return ERROR;
  }
}
