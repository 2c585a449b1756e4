package dev.lockstep.compiler.attribute;

import dev.lockstep.compiler.attribute.Expression.Operation;
import dev.lockstep.compiler.attribute.Value.Int;
import dev.lockstep.compiler.attribute.Value.Real;
import dev.lockstep.compiler.attribute.Value.Text;
import dev.lockstep.compiler.attribute.Value.Truth;
import dev.lockstep.compiler.source.RejectedException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Evaluates expressions. An int is converted if the other operand is a float, and {@code +} also
 * joins strings.
 */
final class Arithmetic {
  private static final long MAX_CHARACTERS = 50_000_000;

  private final CodeBuilder code;
  private long characters;

  Arithmetic(CodeBuilder code) {
    this.code = code;
  }

  Value evaluate(Expression expression, Function<Expression.Reference, Value> attributes) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Expression.Reference reference) {
      return attributes.apply(reference);
    }
    var operation = (Operation) expression;
    IntFunction<Value> operand = i -> evaluate(operation.operands().get(i), attributes);
    IntPredicate holds = i -> truth(operand.apply(i), operation);
    try {
      return switch (operation.operator()) {
        case "if" -> operand.apply(holds.test(0) ? 1 : 2);
        case "&&" -> new Truth(holds.test(0) && holds.test(1));
        case "||" -> {
          Value left = operand.apply(0);
          yield left instanceof Value.Instructions list
              ? code.join(list, operand.apply(1), operation)
              : new Truth(truth(left, operation) || holds.test(1));
        }
        case "newtemp" -> code.fresh("t");
        case "newlabel" -> code.fresh("L");
        case "emptylist" -> new Value.Instructions(List.of());
        case "gen" ->
            code.instruction(
                IntStream.range(0, operation.operands().size()).mapToObj(operand).toList(),
                operation);
        case "!" -> new Truth(!holds.test(0));
        default ->
            operation.operands().size() == 1
                ? unary(operation, operand.apply(0))
                : binary(operation, operand.apply(0), operand.apply(1));
      };
    } catch (ArithmeticException e) {
      throw error(
          operation, "has no result here: it divides by zero or leaves the range of numbers");
    }
  }

  private Value unary(Operation operation, Value value) {
    return switch (operation.operator()) {
      case "text" -> new Text(plain(value));
      case "float" -> new Real(real(value, operation));
      case "int" ->
          value instanceof Int
              ? value
              : new Int(new BigDecimal(real(value, operation)).toBigInteger().longValueExact());
      default -> binary(operation, new Int(0), value);
    };
  }

  private Value binary(Operation operation, Value left, Value right) {
    String operator = operation.operator();
    if (operator.equals("+") && (left instanceof Text || right instanceof Text)) {
      characters += (long) plain(left).length() + plain(right).length();
      if (characters > MAX_CHARACTERS) {
        throw error(operation, "makes strings of over " + MAX_CHARACTERS + " characters in all");
      }
      return new Text(plain(left) + plain(right));
    }
    if (operator.equals("==") || operator.equals("!=")) {
      boolean equal =
          (isNumber(left) && isNumber(right))
              ? order(operation, left, right) == 0
              : left.equals(right);
      return new Truth(equal == operator.equals("=="));
    }
    return switch (operator) {
      case "<" -> new Truth(order(operation, left, right) < 0);
      case "<=" -> new Truth(order(operation, left, right) <= 0);
      case ">" -> new Truth(order(operation, left, right) > 0);
      case ">=" -> new Truth(order(operation, left, right) >= 0);
      case "min" -> order(operation, left, right) <= 0 ? left : right;
      case "max" -> order(operation, left, right) >= 0 ? left : right;
      default ->
          left instanceof Int a
                  && right instanceof Int b
                  && !(operator.equals("pow") && b.value() < 0)
              ? new Int(onInts(operator, a.value(), b.value()))
              : new Real(onReals(operator, real(left, operation), real(right, operation)));
    };
  }

  private static long onInts(String operator, long a, long b) {
    return switch (operator) {
      case "+" -> Math.addExact(a, b);
      case "-" -> Math.subtractExact(a, b);
      case "*" -> Math.multiplyExact(a, b);
      case "/" -> b == -1 ? Math.negateExact(a) : a / b;
      case "%" -> a % b;
      // For an exponent above 64, only 0, 1 and -1 have a power that fits, and only the exponent's
      // parity matters.
      default -> BigInteger.valueOf(a).pow((int) Math.min(b, 64 + b % 2)).longValueExact();
    };
  }

  private static double onReals(String operator, double a, double b) {
    double result =
        switch (operator) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          case "/" -> a / b;
          case "%" -> a % b;
          default -> StrictMath.pow(a, b);
        };
    if (!Double.isFinite(result)) {
      throw new ArithmeticException();
    }
    return result;
  }

  private static int order(Operation operation, Value left, Value right) {
    return left instanceof Int a && right instanceof Int b
        ? Long.compare(a.value(), b.value())
        : (int) Math.signum(real(left, operation) - real(right, operation));
  }

  private static boolean isNumber(Value value) {
    return value instanceof Int || value instanceof Real;
  }

  private static double real(Value value, Operation operation) {
    if (value instanceof Int number) {
      return (double) number.value();
    }
    if (value instanceof Real number) {
      return number.value();
    }
    throw error(operation, "needs a number, but has " + value);
  }

  private static boolean truth(Value value, Operation operation) {
    if (value instanceof Truth truth) {
      return truth.value();
    }
    throw error(operation, "needs true or false, but has " + value);
  }

  private static String plain(Value value) {
    return value instanceof Text text ? text.value() : value.toString();
  }

  private static RejectedException error(Operation operation, String problem) {
    String operator = operation.operator();
    return RejectedException.semantic(
        operation.offset(), operator.length(), "'" + operator + "' " + problem);
  }
}
