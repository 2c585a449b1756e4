package dev.lockstep.harness.feature;

import java.util.List;
import java.util.Locale;

/** A kind of expression, statement or declaration. */
public enum Construct {
  LITERAL("a literal"),
  STRING("a string"),
  VARIABLE("a variable"),
  WHOLE_ARRAY("an array's name"),
  ELEMENT("an array element"),
  CALL("a call"),
  INPUT("reading input"),
  PRINT("printing"),
  SIGN("a sign"),
  NOT("!"),
  SUM("+ or -"),
  PRODUCT("* or /"),
  COMPARISON("a comparison"),
  AND("&&"),
  OR("||"),
  THIS("this"),
  NEW_OBJECT("a new object"),
  NEW_ARRAY("a new array"),
  LENGTH("an array's length"),
  ASSIGNMENT("an assignment"),

  EXPRESSION_STATEMENT("an expression statement"),
  EMPTY("an empty statement"),
  BLOCK("a block"),
  IF("if"),
  IF_ELSE("if with else"),
  WHILE("while"),
  FOR("for"),
  REPEAT("repeat"),
  BREAK("break"),
  CONTINUE("continue"),
  RETURN("return"),
  SET("an assignment"),
  READ("read"),
  WRITE("write"),
  PRINT_STATEMENT("printing"),

  PROGRAM("the program"),
  BUILT_IN("a built-in function"),
  FUNCTION("a function"),
  GLOBAL("a global variable"),
  PARAMETER("a parameter"),
  LOCAL("a local variable");

  final String title;

  Construct(String title) {
    this.title = title;
  }

  static Construct ofOperator(String binary) {
    return switch (binary) {
      case "+", "-" -> SUM;
      case "*", "/" -> PRODUCT;
      case "&&" -> AND;
      case "||" -> OR;
      default -> COMPARISON;
    };
  }

  /** The left and the right slot of a binary operator. */
  List<Slot> operandSlots() {
    return switch (this) {
      case SUM, PRODUCT -> List.of(Slot.LEFT_OF_ARITHMETIC, Slot.RIGHT_OF_ARITHMETIC);
      case AND, OR -> List.of(Slot.LEFT_OF_LOGIC, Slot.RIGHT_OF_LOGIC);
      default -> List.of(Slot.LEFT_OF_COMPARISON, Slot.RIGHT_OF_COMPARISON);
    };
  }

  /** The pair of this construct in a slot. */
  Feature in(Slot slot) {
    return new Feature(
        (name() + "@" + slot.name()).toLowerCase(Locale.ROOT).replace('_', '-'),
        title + " " + slot.title);
  }

  boolean isExpression() {
    return compareTo(ASSIGNMENT) <= 0;
  }

  boolean isStatement() {
    return !isExpression() && compareTo(PRINT_STATEMENT) <= 0;
  }
}
