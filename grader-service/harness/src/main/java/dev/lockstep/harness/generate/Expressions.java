package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import dev.lockstep.harness.generate.Draft.Name;
import dev.lockstep.harness.generate.Draft.Role;
import dev.lockstep.harness.generate.Draft.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes expressions, with no more parentheses than they need, so that grouping is tested. */
final class Expressions {
  /** Every array has at least this many elements. */
  static final int SHORTEST_ARRAY = 3;

  /** The parameter that a recursive function counts down. */
  static final String DEPTH = "n";

  private final Draft draft;

  /** The function being written, while a call of itself is sure to end. */
  @Nullable Routine recursing;

  /** From the lowest precedence to the highest. */
  private enum Level {
    ASSIGNMENT,
    OR,
    AND,
    EQUALITY,
    ORDER,
    SUM,
    TERM,
    UNARY,
    ATOM
  }

  private record Text(String text, Level level) {
    String atLeast(Level wanted) {
      return level.compareTo(wanted) >= 0 ? text : "(" + text + ")";
    }

    String above(Level other) {
      return level.compareTo(other) > 0 ? text : "(" + text + ")";
    }
  }

  Expressions(Draft draft) {
    this.draft = draft;
  }

  /** An expression that fits the type. */
  String value(Type type) {
    return value(type == Type.FLOAT && draft.oneIn(4) ? Type.INT : type, draft.below(4)).text();
  }

  private Text value(Type type, int depth) {
    if (depth <= 0) {
      return leaf(type);
    }
    if (draft.oneIn(5)) {
      Optional<String> call = call(routine -> routine.result() == type, depth - 1);
      if (call.isPresent()) {
        return atom(call.get());
      }
    }
    List<Name> targets = assignable(type);
    boolean mayAssign =
        draft.strictness != Strictness.PORTABLE
            && draft.has(Construct.ASSIGNMENT)
            && !targets.isEmpty();
    if (mayAssign
        && draft.oneIn(
            draft.has(Trait.FIXED_ORDER) || draft.strictness == Strictness.WILD ? 9 : 25)) {
      return new Text(
          place(draft.pick(targets)) + " = " + value(type, depth - 1).text(), Level.ASSIGNMENT);
    }
    Text result = type == Type.BOOLEAN ? truth(depth) : arithmetic(type, depth);
    return draft.oneIn(15) ? atom("(" + result.text() + ")") : result;
  }

  String condition() {
    if (draft.has(Trait.FLOATS_AND_BOOLEANS)) {
      return value(Type.BOOLEAN, 1 + draft.below(3)).text();
    }
    return draft.has(Trait.INT_CONDITIONS) && draft.oneIn(5)
        ? value(Type.INT)
        : comparison(2).text();
  }

  /** An expression with no calls and no names, for the initialiser of a global. */
  String constant(Type type) {
    return literal(type).text();
  }

  List<Name> assignable(Type type) {
    return draft.visible(
        name -> name.role() == Role.FREE && (name.type() == type || name.type().element() == type));
  }

  String place(Name name) {
    return name.type().isArray() ? name.text() + "[" + subscript(name) + "]" : name.text();
  }

  /** A call of a function that is as wanted, if there is one for which there are enough arrays. */
  Optional<String> call(Predicate<Routine> wanted, int depth) {
    List<Routine> candidates =
        Stream.concat(draft.routines.stream(), Stream.ofNullable(recursing))
            .filter(wanted)
            .filter(
                routine ->
                    routine.parameters().stream()
                        .allMatch(type -> !type.isArray() || !named(type).isEmpty()))
            .toList();
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    Routine routine = draft.pick(candidates);
    List<String> arguments = new ArrayList<>();
    for (Type type : routine.parameters()) {
      if (routine.recursive() && arguments.isEmpty()) {
        arguments.add(routine.equals(recursing) ? DEPTH + " - 1" : draft.pick("1", "2", "2"));
      } else if (type.isArray()) {
        arguments.add(draft.pick(named(type)).text());
      } else {
        arguments.add(
            value(type == Type.FLOAT && draft.oneIn(3) ? Type.INT : type, draft.below(depth + 1))
                .text());
      }
    }
    return Optional.of(routine.name() + "(" + String.join(", ", arguments) + ")");
  }

  private Text arithmetic(Type type, int depth) {
    if (draft.has(Construct.SIGN) && draft.oneIn(8)) {
      String sign = draft.has(Trait.PLUS_SIGN) && draft.oneIn(4) ? "+" : "-";
      return new Text(sign + value(type, depth - 1).above(Level.UNARY), Level.UNARY);
    }
    if (draft.has(Trait.INT_CONDITIONS) && draft.oneIn(8)) {
      return comparison(depth);
    }
    String operator = draft.pick("+", "+", "-", "-", "-", "*", "/", "/");
    boolean mixed = type == Type.FLOAT && draft.oneIn(2);
    boolean intOnLeft = mixed && draft.oneIn(2);
    Text left = value(intOnLeft ? Type.INT : type, depth - 1);
    Type rightType = mixed && !intOnLeft ? Type.INT : type;
    Text right = operator.equals("/") ? divisor(rightType) : value(rightType, draft.below(depth));
    return binary(left, operator, right, "+-".contains(operator) ? Level.SUM : Level.TERM);
  }

  private Text divisor(Type type) {
    if (draft.strictness == Strictness.WILD && draft.oneIn(12)) {
      return leaf(type);
    }
    if (type == Type.FLOAT) {
      return atom(draft.pick("2.0", "0.5", "3.", "1e1"));
    }
    int number = 2 + draft.below(4);
    return draft.oneIn(4) ? new Text("0 - " + number, Level.SUM) : atom(Integer.toString(number));
  }

  private Text truth(int depth) {
    return switch (draft.below(8)) {
      case 0 -> new Text("!" + value(Type.BOOLEAN, depth - 1).atLeast(Level.UNARY), Level.UNARY);
      case 1, 2 -> booleans("&&", Level.AND, depth);
      case 3, 4 -> booleans("||", Level.OR, depth);
      case 5 -> booleans(draft.pick("==", "!="), Level.EQUALITY, depth);
      default -> comparison(depth);
    };
  }

  private Text booleans(String operator, Level level, int depth) {
    return binary(value(Type.BOOLEAN, depth - 1), operator, value(Type.BOOLEAN, depth - 1), level);
  }

  private Text comparison(int depth) {
    String operator =
        draft.has(Trait.SIX_COMPARISONS)
            ? draft.pick("<", "<=", ">", ">=", "==", "!=")
            : draft.pick("<", "<", "=");
    Type type = draft.has(Trait.FLOATS_AND_BOOLEANS) && draft.oneIn(3) ? Type.FLOAT : Type.INT;
    Text left =
        type == Type.FLOAT && draft.oneIn(5)
            ? new Text("0.0 / 0.0", Level.TERM)
            : value(type, draft.below(depth));
    // Equal operands distinguish < from <=, and random choice seldom makes them.
    boolean same = draft.oneIn(4);
    left = same ? leaf(type) : left;
    Text right = same ? left : value(draft.oneIn(3) ? Type.INT : type, draft.below(depth));
    Level level = operator.equals("==") || operator.equals("!=") ? Level.EQUALITY : Level.ORDER;
    return new Text(
        left.above(Level.ORDER) + " " + operator + " " + right.above(Level.ORDER), level);
  }

  private static Text binary(Text left, String operator, Text right, Level level) {
    return new Text(left.atLeast(level) + " " + operator + " " + right.above(level), level);
  }

  private Text leaf(Type type) {
    List<Name> names = draft.visible(name -> name.type() == type || name.type().element() == type);
    return names.isEmpty() || draft.oneIn(3) ? literal(type) : atom(place(draft.pick(names)));
  }

  private Text literal(Type type) {
    if (type == Type.BOOLEAN) {
      return atom(draft.pick("true", "false"));
    }
    if (type == Type.FLOAT) {
      return atom(draft.pick("0.0", "1.5", "2.", ".25", "0.1", "3e2", "1.25E-1", "7.0", "1e+7"));
    }
    if (draft.strictness == Strictness.WILD && draft.oneIn(6)) {
      return atom(
          draft.pick("2147483647", "(0 - 2147483647 - 1)", "65536", "(0 - 1)", "1073741824"));
    }
    if (draft.strictness != Strictness.PORTABLE && draft.oneIn(30)) {
      return atom(draft.pick("010", "007", "00", "012"));
    }
    // The larger ones lie on each side of what fits in a byte and in a short.
    return atom(
        draft.oneIn(20)
            ? draft.pick("127", "128", "200", "32768", "40000")
            : Integer.toString(draft.below(10)));
  }

  /** Always in range, and made only of what nothing in the statement can change. */
  private String subscript(Name array) {
    List<Name> counters = draft.visible(name -> name.role() == Role.COUNTER);
    if (counters.isEmpty() || draft.oneIn(3)) {
      return Integer.toString(draft.below(array.length()));
    }
    return draft.pick("", "", "2 - ") + draft.pick(counters).text();
  }

  private List<Name> named(Type type) {
    return draft.visible(name -> name.type() == type);
  }

  private static Text atom(String text) {
    return new Text(text, Level.ATOM);
  }
}
