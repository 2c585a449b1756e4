package dev.lockstep.harness.feature;

import static java.util.Collections.disjoint;

import java.util.EnumSet;
import java.util.Set;

/** Which constructs the types of a language with classes allow in which slots. */
record ObjectPairs(LanguageFeatures language) {
  /** All that matters about a type here. */
  private enum Sort {
    NUMBER,
    TRUTH,
    ARRAY,
    OBJECT
  }

  private static final Set<Slot> OF_STATEMENTS =
      EnumSet.of(Slot.BODY, Slot.BLOCK, Slot.THEN, Slot.ELSE, Slot.WHILE_BODY);

  boolean allows(Construct construct, Slot slot) {
    if (!language.has(construct)) {
      return false;
    }
    if (construct.isStatement()) {
      return OF_STATEMENTS.contains(slot);
    }
    return slot == Slot.TARGET
        ? construct == Construct.VARIABLE || construct == Construct.ELEMENT
        : !disjoint(gives(construct), takes(slot));
  }

  private Set<Sort> gives(Construct construct) {
    return switch (construct) {
      case LITERAL -> Set.of(Sort.NUMBER, Sort.TRUTH);
      case ELEMENT -> numberOrTruthWith(Trait.BOOLEAN_ARRAYS);
      case SUM, PRODUCT, LENGTH -> Set.of(Sort.NUMBER);
      case NOT, COMPARISON, AND -> Set.of(Sort.TRUTH);
      case NEW_ARRAY -> Set.of(Sort.ARRAY);
      case THIS, NEW_OBJECT -> Set.of(Sort.OBJECT);
      default -> EnumSet.allOf(Sort.class);
    };
  }

  private Set<Sort> takes(Slot slot) {
    return switch (slot) {
      case LEFT_OF_ARITHMETIC, RIGHT_OF_ARITHMETIC, LEFT_OF_COMPARISON, RIGHT_OF_COMPARISON ->
          Set.of(Sort.NUMBER);
      case SUBSCRIPT, TARGET_SUBSCRIPT, NEW_LENGTH -> Set.of(Sort.NUMBER);
      case LEFT_OF_LOGIC, RIGHT_OF_LOGIC, AFTER_NOT, IF_CONDITION, WHILE_CONDITION ->
          Set.of(Sort.TRUTH);
      case SUBSCRIPTED, BEFORE_LENGTH -> Set.of(Sort.ARRAY);
      case RECEIVER -> Set.of(Sort.OBJECT);
      case PRINTED -> numberOrTruthWith(Trait.PRINT_BOOLEAN);
      case ASSIGNED, FIRST_ARGUMENT, LATER_ARGUMENT, RETURNED -> EnumSet.allOf(Sort.class);
      default -> Set.of();
    };
  }

  private Set<Sort> numberOrTruthWith(Trait trait) {
    return language.has(trait) ? Set.of(Sort.NUMBER, Sort.TRUTH) : Set.of(Sort.NUMBER);
  }
}
