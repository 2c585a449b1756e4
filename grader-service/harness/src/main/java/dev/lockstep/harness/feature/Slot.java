package dev.lockstep.harness.feature;

/** A place in one construct where another can stand. */
enum Slot {
  LEFT_OF_ARITHMETIC("on the left of + - * /"),
  RIGHT_OF_ARITHMETIC("on the right of + - * /"),
  LEFT_OF_COMPARISON("on the left of a comparison"),
  RIGHT_OF_COMPARISON("on the right of a comparison"),
  LEFT_OF_LOGIC("on the left of && or ||"),
  RIGHT_OF_LOGIC("on the right of && or ||"),
  AFTER_SIGN("after a sign"),
  AFTER_NOT("after !"),
  SUBSCRIPT("as the subscript of an element that is read"),
  TARGET_SUBSCRIPT("as the subscript of an element that is assigned to"),
  SUBSCRIPTED("as the array of an element that is read"),
  BEFORE_LENGTH("before .length"),
  NEW_LENGTH("as the length of a new array"),
  RECEIVER("as the object of a call"),
  TARGET("as the target of an assignment"),
  ASSIGNED("as the value of an assignment"),
  FIRST_ARGUMENT("as a first argument"),
  LATER_ARGUMENT("as a later argument"),
  PRINTED("as the value to print"),
  RETURNED("as the value to return"),
  INITIALISER("as an initialiser"),
  LIST_ELEMENT("in a list in braces"),
  IF_CONDITION("as the condition of if"),
  WHILE_CONDITION("as the condition of while"),
  FOR_CONDITION("as the condition of for"),
  UNTIL_CONDITION("as the condition of repeat"),
  FOR_START("as the first part of for"),
  FOR_STEP("as the third part of for"),
  STATEMENT("as a statement"),

  BODY("at the outermost level"),
  BLOCK("in a block"),
  THEN("in the first branch of if"),
  ELSE("after else"),
  WHILE_BODY("in the body of while"),
  FOR_BODY("in the body of for"),
  REPEAT_BODY("in the body of repeat"),

  DECLARATIONS("among declarations");

  final String title;

  Slot(String title) {
    this.title = title;
  }

  boolean holdsStatements() {
    return compareTo(BODY) >= 0 && compareTo(REPEAT_BODY) <= 0;
  }

  boolean isCondition() {
    return compareTo(IF_CONDITION) >= 0 && compareTo(UNTIL_CONDITION) <= 0;
  }

  /** Whether the value of an expression here is thrown away. */
  boolean dropsValue() {
    return this == STATEMENT || this == FOR_START || this == FOR_STEP;
  }

  boolean isArgument() {
    return this == FIRST_ARGUMENT || this == LATER_ARGUMENT;
  }

  boolean isRightOperand() {
    return this == RIGHT_OF_ARITHMETIC || this == RIGHT_OF_COMPARISON;
  }
}
