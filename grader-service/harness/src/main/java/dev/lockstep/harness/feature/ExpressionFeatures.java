package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.AND;
import static dev.lockstep.harness.feature.Construct.ASSIGNMENT;
import static dev.lockstep.harness.feature.Construct.CALL;
import static dev.lockstep.harness.feature.Construct.COMPARISON;
import static dev.lockstep.harness.feature.Construct.ELEMENT;
import static dev.lockstep.harness.feature.Construct.GLOBAL;
import static dev.lockstep.harness.feature.Construct.INPUT;
import static dev.lockstep.harness.feature.Construct.LITERAL;
import static dev.lockstep.harness.feature.Construct.NOT;
import static dev.lockstep.harness.feature.Construct.OR;
import static dev.lockstep.harness.feature.Construct.PRINT;
import static dev.lockstep.harness.feature.Construct.PRODUCT;
import static dev.lockstep.harness.feature.Construct.SIGN;
import static dev.lockstep.harness.feature.Construct.STRING;
import static dev.lockstep.harness.feature.Construct.SUM;
import static dev.lockstep.harness.feature.Construct.VARIABLE;
import static dev.lockstep.harness.feature.Construct.WHOLE_ARRAY;
import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.typed.Type;
import java.util.Map;

/** Finds the features of expressions. */
final class ExpressionFeatures {
  /** More values than a compiler is likely to have registers for. */
  private static final int MANY_WAITING = 6;

  private static final Map<String, String> OPERATORS =
      Map.ofEntries(
          Map.entry("+", "arithmetic"),
          Map.entry("-", "arithmetic.subtract"),
          Map.entry("*", "arithmetic.multiply"),
          Map.entry("/", "arithmetic.divide"),
          Map.entry("<", "comparison.less"),
          Map.entry("<=", "comparison.at-most"),
          Map.entry(">", "comparison.greater"),
          Map.entry(">=", "comparison.at-least"),
          Map.entry("=", "comparison.equal"),
          Map.entry("==", "comparison.equal"),
          Map.entry("!=", "comparison.unequal"),
          Map.entry("&&", "and"),
          Map.entry("||", "or"));

  private ExpressionFeatures() {}

  static void find(Site site, FoundFeatures found) {
    switch (site.construct) {
      case LITERAL -> literal(site, found);
      case VARIABLE -> found.add("variable");
      case ELEMENT -> element(site, found);
      case SIGN, NOT -> unary(site, found);
      case SUM, PRODUCT, COMPARISON, AND, OR -> binary(site, found);
      case ASSIGNMENT -> assignment(site, found);
      default -> {}
    }
    found.when(site.inParentheses, "parentheses");
    found.when(site.inParentheses && site.slot == Slot.TARGET, "parentheses.target");
    found.when(site.inParentheses && site.is(WHOLE_ARRAY), "parentheses.array");
    if (site.type == Type.INT && site.wanted == Type.FLOAT) {
      conversion(site, found);
    }
    if (site.slot.isCondition()) {
      found.when(site.type == Type.INT && !site.is(COMPARISON), "number-as-condition");
      found.when(site.type == Type.BOOLEAN && !site.is(COMPARISON), "boolean.as-condition");
      found.when(site.is(AND, OR, NOT), "logic-as-condition");
      found.when(site.holdsAny(CALL), "call-in-condition");
    }
    if (site.slot.dropsValue() && site.type != Type.VOID && !site.is(ASSIGNMENT)) {
      dropped(site, found);
    }
  }

  private static void literal(Site literal, FoundFeatures found) {
    found.when(literal.type == Type.BOOLEAN, "boolean");
    if (literal.type == Type.INT && literal.parent.is(SIGN)) {
      found.when(literal.word.equals("2147483648"), "sign.smallest");
    }
  }

  private static void dropped(Site value, FoundFeatures found) {
    found.when(value.is(CALL, INPUT) && value.declaration != null, "dropped-result");
    found.when(!value.is(CALL, INPUT), "dropped-value");
    found.when(value.is(STRING), "dropped-value.string");
    found.when(value.is(ELEMENT), "dropped-value.element");
    found.when(
        value.loop != null && value.declaration != null && value.is(CALL, INPUT),
        "dropped-result.in-loop");
    found.when(value.loop != null && !value.is(CALL, INPUT), "dropped-value.in-loop");
    found.when(value.slot != Slot.STATEMENT, "dropped-in-for");
  }

  private static void element(Site element, FoundFeatures found) {
    Site subscript = element.last();
    found.add("array");
    found.when(!subscript.is(LITERAL), "subscript");
    found.when(subscript.holdsAny(SUM, PRODUCT), "subscript.arithmetic");
    found.when(subscript.holdsAny(ELEMENT), "subscript.element");
    found.when(subscript.holdsAny(CALL, INPUT), "subscript.call");
    found.when(subscript.holdsAny(ASSIGNMENT), "subscript.assignment");
    found.when(element.slot.isRightOperand(), "array.as-operand");
  }

  private static void unary(Site unary, FoundFeatures found) {
    Site operand = unary.last();
    if (unary.is(NOT)) {
      found.add("not");
      found.when(operand.is(NOT, COMPARISON, AND, OR), "not.compound");
    } else {
      found.add(unary.word.equals("+") ? "sign.plus" : "sign");
      found.when(unary.type == Type.FLOAT, "float.sign");
      found.when(operand.is(SIGN), "sign.repeated");
    }
    found.when(
        unary.parent.is(SUM, PRODUCT, COMPARISON, AND, OR) && !unary.inParentheses,
        "precedence.unary");
  }

  private static void binary(Site binary, FoundFeatures found) {
    Site left = binary.children.get(0);
    Site right = binary.last();
    found.add(requireNonNull(OPERATORS.get(binary.word)));
    if (left.wanted == Type.FLOAT) {
      found.add(binary.is(COMPARISON) ? "float.comparison" : "float.arithmetic");
    }
    found.when(binary.is(COMPARISON) && left.type == Type.BOOLEAN, "boolean.equality");
    found.when(binary.is(COMPARISON) && !binary.slot.isCondition(), "comparison-value");
    found.when(binary.is(AND, OR) && right.hasEffects(), "short-circuit");
    found.when(!binary.is(AND, OR) && isOrderSeen(left, right), "left-to-right");
    found.when(binary.waitingValues >= 2, "nested-operands");
    found.when(binary.waitingValues >= MANY_WAITING, "nested-operands.deep");
    found.when(
        binary.word.equals("/") && right.word.matches("0+") && left.wanted == Type.INT,
        "literal-zero-divisor");
    for (Site operand : binary.children) {
      found.when(operand.is(COMPARISON) && !binary.is(AND, OR), "comparison.as-operand");
      if (operand.is(SUM, PRODUCT, COMPARISON, AND, OR) && !operand.inParentheses) {
        found.add(grouping(binary, operand));
      }
    }
  }

  private static boolean isOrderSeen(Site left, Site right) {
    return left.isNoticed()
        ? right.isNoticed() || (left.holdsAny(ASSIGNMENT) && right.holdsAny(VARIABLE, ELEMENT))
        : right.holdsAny(ASSIGNMENT) && left.holdsAny(VARIABLE, ELEMENT);
  }

  /** The rule that says how two operators group, when no parentheses do. */
  private static String grouping(Site outer, Site inner) {
    if (outer.is(SUM, PRODUCT)) {
      return outer.construct != inner.construct
          ? "precedence"
          : outer.is(SUM) ? "chain" : "chain.product";
    }
    if (outer.is(COMPARISON)) {
      return inner.is(COMPARISON) ? "precedence.equality" : "precedence.comparison";
    }
    return outer.construct == inner.construct ? "logic-chain" : "precedence.logic";
  }

  private static void assignment(Site assignment, FoundFeatures found) {
    Site target = assignment.children.get(0);
    Site value = assignment.last();
    found.when(target.is(ELEMENT) && value.holdsAny(ELEMENT), "array.copy");
    found.when(value.holdsAny(CALL), "call-assigned");
    // The order also shows when the value can end the program with a fault.
    found.when(
        target.is(ELEMENT)
            && (isOrderSeen(target.last(), value)
                || (target.last().hasEffects() && value.holdsAny(CALL, ELEMENT, PRODUCT))),
        "target-first");
    if (!assignment.slot.dropsValue()) {
      found.add("assignment-value");
      found.when(assignment.slot == Slot.ASSIGNED, "assignment-value.chain");
      found.when(target.is(ELEMENT), "assignment-value.element");
      found.when(target.is(VARIABLE) && target.refersTo(GLOBAL), "assignment-value.global");
      found.when(assignment.parent.is(SUM, PRODUCT, COMPARISON), "assignment-value.operand");
      found.when(target.is(ELEMENT) && target.hasEffects(), "assignment-value.element.once");
      found.when(
          !assignment.parent.is(SUM, PRODUCT, COMPARISON, ASSIGNMENT, PRINT, ELEMENT),
          "assignment-value.elsewhere");
    }
  }

  private static void conversion(Site value, FoundFeatures found) {
    found.add(
        switch (value.slot) {
          case PRINTED -> "conversion";
          case ASSIGNED ->
              value.parent.children.get(0).is(ELEMENT)
                  ? "conversion.element"
                  : "conversion.assigned";
          case INITIALISER -> "conversion.initialiser";
          case LIST_ELEMENT -> "conversion.list";
          case FIRST_ARGUMENT, LATER_ARGUMENT -> "conversion.argument";
          case RETURNED -> "conversion.returned";
          case LEFT_OF_COMPARISON, RIGHT_OF_COMPARISON -> "conversion.comparison";
          default -> "conversion.operand";
        });
    found.when(!value.is(LITERAL), "conversion.expression");
  }
}
