package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes expressions for a {@link NestedDraft}. Any kind may stand wherever its type fits. */
final class NestedExpressions {
  /** How tightly an operator binds, from the loosest. */
  private enum Level {
    ASSIGNMENT,
    OR,
    AND,
    EQUALITY,
    ORDER,
    SUM,
    PRODUCT,
    UNARY,
    ATOM
  }

  private record Piece(String text, Level level) {
    String atLeast(Level wanted) {
      return level.compareTo(wanted) >= 0 ? text : "(" + text + ")";
    }

    String tighterThan(Level other) {
      return level.compareTo(other) > 0 ? text : "(" + text + ")";
    }
  }

  private final NestedDraft draft;

  /** Null in TINY, which has no functions, arrays or assignments inside expressions. */
  private final @Nullable NestedFunctions functions;

  NestedExpressions(NestedDraft draft, @Nullable NestedFunctions functions) {
    this.draft = draft;
    this.functions = functions;
  }

  /** A value that fits the type, with operators and calls at most {@code depth} deep. */
  String fitting(Type type, int depth) {
    return piece(type == Type.FLOAT && draft.oneIn(4) ? Type.INT : type, depth, false).text();
  }

  String condition(int depth) {
    return draft.oneIn(3)
        ? comparison(Math.max(1, depth)).text()
        : fitting(draft.conditionType(), depth);
  }

  String assignment(Type type, int depth) {
    return assignment(type, depth, false).text();
  }

  String string() {
    return '"' + draft.pick("text", "two words", "", "a\\tb", "a\\\"b", "a\\\\n", "/*a*/") + '"';
  }

  /** A {@code small} value is likely to be valid as a subscript. */
  private Piece piece(Type type, int depth, boolean small) {
    if (!draft.has(Trait.FLOATS_AND_BOOLEANS) && type == Type.BOOLEAN) {
      return comparison(Math.max(1, depth));
    }
    List<Supplier<Piece>> kinds = new ArrayList<>();
    kinds.add(() -> atom(draft.literal(type, small)));
    kinds.add(() -> atom(draft.variable(type, small).text()));
    NestedFunctions callees = functions;
    if (depth > 0 && callees != null) {
      kinds.add(() -> atom(element(draft.variable(type.array(), small), depth)));
      kinds.add(() -> atom(callees.call(type, depth, small)));
      kinds.add(() -> assignment(type, depth, small));
    }
    if (depth > 0) {
      kinds.addAll(type == Type.BOOLEAN ? ofTruths(depth) : ofNumbers(type, depth, small));
    }
    Piece piece = draft.pick(kinds).get();
    return draft.oneIn(25) ? atom("(" + piece.text() + ")") : piece;
  }

  private List<Supplier<Piece>> ofNumbers(Type type, int depth, boolean small) {
    List<Supplier<Piece>> kinds = new ArrayList<>();
    kinds.add(() -> binary(draft.pick("+", "-"), Level.SUM, type, depth, small));
    kinds.add(() -> binary(draft.pick("*", "/"), Level.PRODUCT, type, depth, small));
    if (draft.has(Construct.INPUT)) {
      kinds.add(() -> atom(draft.language.reader(type) + "()"));
    }
    if (draft.has(Trait.INT_CONDITIONS)) {
      kinds.add(() -> comparison(depth));
    }
    if (draft.has(Construct.SIGN)) {
      kinds.add(
          () ->
              unary(
                  draft.has(Trait.PLUS_SIGN) ? draft.pick("-", "-", "+") : "-",
                  type,
                  depth,
                  small));
    }
    return kinds;
  }

  private List<Supplier<Piece>> ofTruths(int depth) {
    return List.of(
        () -> comparison(depth),
        () -> unary("!", Type.BOOLEAN, depth, false),
        () -> binary("&&", Level.AND, Type.BOOLEAN, depth, false),
        () -> binary("||", Level.OR, Type.BOOLEAN, depth, false));
  }

  private static Piece atom(String text) {
    return new Piece(text, Level.ATOM);
  }

  String small(Type type, int depth) {
    return piece(type, depth, true).text();
  }

  private String element(NestedDraft.Name array, int depth) {
    return array.text() + "[" + small(Type.INT, Math.max(0, depth - 1)) + "]";
  }

  private Piece assignment(Type type, int depth, boolean small) {
    String target =
        draft.oneIn(3)
            ? element(draft.changing(draft.variable(type.array(), false)), depth)
            : draft.changing(draft.variable(type, false)).text();
    int inner = Math.max(0, depth - 1);
    return new Piece(
        target + " = " + (small ? small(type, inner) : fitting(type, inner)), Level.ASSIGNMENT);
  }

  private Piece unary(String operator, Type type, int depth, boolean small) {
    return new Piece(operator + piece(type, depth - 1, small).atLeast(Level.UNARY), Level.UNARY);
  }

  private Piece comparison(int depth) {
    Type type = draft.scalarType();
    if (!draft.has(Trait.SIX_COMPARISONS)) {
      return binary(draft.pick("<", "="), Level.ORDER, type, depth, draft.oneIn(2));
    }
    return type == Type.BOOLEAN || draft.oneIn(3)
        ? binary(draft.pick("==", "!="), Level.EQUALITY, type, depth, draft.oneIn(2))
        : binary(draft.pick("<", "<=", ">", ">="), Level.ORDER, type, depth, draft.oneIn(2));
  }

  private Piece binary(String operator, Level level, Type type, int depth, boolean small) {
    // Mostly one side is simple, or the size would double with each level.
    int shape = draft.below(5);
    int intSide = type == Type.FLOAT ? draft.below(4) : -1;
    Piece left = piece(intSide == 0 ? Type.INT : type, shape < 2 ? 0 : depth - 1, small);
    Piece right = piece(intSide == 1 ? Type.INT : type, shape > 2 ? 0 : depth - 1, small);
    boolean chains = draft.has(Trait.CHAINED_COMPARISONS) || level.compareTo(Level.SUM) >= 0;

    return new Piece(
        left.atLeast(chains ? level : Level.SUM)
            + " "
            + operator
            + " "
            + (chains ? right.tighterThan(level) : right.atLeast(Level.SUM)),
        level);
  }
}
