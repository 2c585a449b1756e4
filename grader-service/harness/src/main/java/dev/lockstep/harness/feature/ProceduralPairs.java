package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.AND;
import static dev.lockstep.harness.feature.Construct.BREAK;
import static dev.lockstep.harness.feature.Construct.CALL;
import static dev.lockstep.harness.feature.Construct.COMPARISON;
import static dev.lockstep.harness.feature.Construct.CONTINUE;
import static dev.lockstep.harness.feature.Construct.ELEMENT;
import static dev.lockstep.harness.feature.Construct.FOR;
import static dev.lockstep.harness.feature.Construct.NOT;
import static dev.lockstep.harness.feature.Construct.OR;
import static dev.lockstep.harness.feature.Construct.PRODUCT;
import static dev.lockstep.harness.feature.Construct.REPEAT;
import static dev.lockstep.harness.feature.Construct.SIGN;
import static dev.lockstep.harness.feature.Construct.STRING;
import static dev.lockstep.harness.feature.Construct.SUM;
import static dev.lockstep.harness.feature.Construct.VARIABLE;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Which constructs a procedural language's types allow in which slots. */
final class ProceduralPairs {
  /** All that matters about a type here. */
  private enum Sort {
    NUMBER,
    TRUTH,
    TEXT,
    ARRAY,
    NOTHING
  }

  private final LanguageFeatures language;

  ProceduralPairs(LanguageFeatures language) {
    this.language = language;
  }

  boolean allows(Construct construct, Slot slot) {
    return language.has(construct) && has(slot) && fits(construct, slot);
  }

  /** Whether the language has the construct that the slot belongs to. */
  private boolean has(Slot slot) {
    return switch (slot) {
      case LEFT_OF_LOGIC, RIGHT_OF_LOGIC -> language.has(AND);
      case AFTER_NOT -> language.has(NOT);
      case INITIALISER, LIST_ELEMENT -> language.has(Trait.INITIALISERS);
      case AFTER_SIGN -> language.has(SIGN);
      case SUBSCRIPT, TARGET_SUBSCRIPT -> language.has(ELEMENT);
      case FIRST_ARGUMENT, LATER_ARGUMENT, RETURNED -> language.has(CALL);
      case STATEMENT -> language.has(Construct.EXPRESSION_STATEMENT);
      case BLOCK -> language.has(Construct.BLOCK);
      case WHILE_CONDITION, WHILE_BODY -> language.has(Construct.WHILE);
      case FOR_START, FOR_CONDITION, FOR_STEP, FOR_BODY -> language.has(FOR);
      case UNTIL_CONDITION, REPEAT_BODY -> language.has(REPEAT);
      case DECLARATIONS, SUBSCRIPTED, BEFORE_LENGTH, NEW_LENGTH, RECEIVER -> false;
      default -> true;
    };
  }

  private boolean fits(Construct construct, Slot slot) {
    if (slot.holdsStatements()) {
      return construct.isStatement()
          && (slot != Slot.BODY || (construct != BREAK && construct != CONTINUE));
    }
    if (slot == Slot.TARGET) {
      return construct == VARIABLE || construct == ELEMENT;
    }
    return construct.isExpression() && !Collections.disjoint(gives(construct), takes(slot));
  }

  private Sort truth() {
    return language.has(Trait.INT_CONDITIONS) ? Sort.NUMBER : Sort.TRUTH;
  }

  /** What a variable can hold. */
  private Set<Sort> scalars() {
    return language.has(Trait.FLOATS_AND_BOOLEANS)
        ? EnumSet.of(Sort.NUMBER, Sort.TRUTH)
        : EnumSet.of(Sort.NUMBER);
  }

  private Set<Sort> gives(Construct construct) {
    return switch (construct) {
      case STRING -> Set.of(Sort.TEXT);
      case WHOLE_ARRAY -> Set.of(Sort.ARRAY);
      case PRINT -> Set.of(Sort.NOTHING);
      case INPUT, SIGN, SUM, PRODUCT -> Set.of(Sort.NUMBER);
      case NOT, COMPARISON, AND, OR -> Set.of(truth());
      default -> scalars();
    };
  }

  private Set<Sort> takes(Slot slot) {
    Set<Sort> sorts = scalars();
    switch (slot) {
      case LEFT_OF_ARITHMETIC, RIGHT_OF_ARITHMETIC, AFTER_SIGN, SUBSCRIPT, TARGET_SUBSCRIPT ->
          sorts.remove(Sort.TRUTH);
      case FIRST_ARGUMENT, LATER_ARGUMENT -> sorts.add(Sort.ARRAY);
      case PRINTED -> sorts.add(Sort.TEXT);
      case STATEMENT, FOR_START, FOR_STEP -> sorts.addAll(Set.of(Sort.TEXT, Sort.NOTHING));
      case LEFT_OF_LOGIC, RIGHT_OF_LOGIC, AFTER_NOT -> sorts.remove(Sort.NUMBER);
      default -> {}
    }
    return slot.isCondition() ? Set.of(truth()) : sorts;
  }
}
