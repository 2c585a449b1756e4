package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.CALL;
import static dev.lockstep.harness.feature.Construct.COMPARISON;
import static dev.lockstep.harness.feature.Construct.ELEMENT;
import static dev.lockstep.harness.feature.Construct.GLOBAL;
import static dev.lockstep.harness.feature.Construct.INPUT;
import static dev.lockstep.harness.feature.Construct.LOCAL;
import static dev.lockstep.harness.feature.Construct.PARAMETER;
import static dev.lockstep.harness.feature.Construct.PRODUCT;
import static dev.lockstep.harness.feature.Construct.SUM;

import dev.lockstep.compiler.typed.Type;

/** Finds the features of calls, those of the built-in functions included. */
final class CallFeatures {
  private CallFeatures() {}

  static void find(Site site, FoundFeatures found) {
    switch (site.construct) {
      case PRINT -> {
        found.when(site.word.matches("put(Int|Float|Bool|String|Ln)"), "print-without-line-end");
        found.when(site.word.startsWith("putBool"), "boolean");
      }
      case INPUT -> {
        found.add(site.type == Type.FLOAT ? "input.float" : "input");
        found.when(site.slot.isRightOperand(), "input.as-operand");
      }
      case CALL -> call(site, found);
      case WHOLE_ARRAY -> {
        found.when(site.slot.isArgument() && site.refersTo(GLOBAL), "array-parameter.global");
        found.when(site.slot.isArgument() && site.refersTo(PARAMETER), "array-parameter.passed-on");
      }
      default -> {}
    }
  }

  private static void call(Site call, FoundFeatures found) {
    found.when(call.children.isEmpty(), "function.no-arguments");
    found.when(call.children.size() >= 2, "parameter.two");
    found.when(call.declaration == call.function, "recursion");
    found.when(call.declaration != call.function && call.inHelper(), "function.calls-another");
    found.when(call.function.holdsAny(LOCAL), "function.caller-has-locals");
    found.when(call.slot.isRightOperand(), "call-as-operand");
    found.when(call.word.equals("main"), "recursion.main");
    if (call.declaration == call.function) {
      found.when(call.function.holdsAny(LOCAL), "recursion.local");
      found.when(
          call.slot.isRightOperand() && call.parent.children.get(0).is(CALL), "recursion.twice");
    }
    int withEffects = 0;
    for (Site argument : call.children) {

      found.when(
          argument.holdsAny(SUM, PRODUCT, COMPARISON, ELEMENT) && call.children.size() > 1,
          "parameter.two.expressions");
      found.when(argument.holdsAny(CALL), "call-as-argument");
      found.when(
          argument.holdsAny(CALL, INPUT) && call.children.size() > 1, "call-among-arguments");
      withEffects += argument.isNoticed() ? 1 : 0;
    }
    found.when(withEffects > 1, "left-to-right");
    found.when(call.children.stream().skip(1).anyMatch(CallFeatures::needsRoom), "later-argument");
  }

  /** Whether evaluating it takes memory, where the arguments before it may be waiting. */
  private static boolean needsRoom(Site argument) {
    return argument.holdsAny(CALL, INPUT)
        || argument.children.stream()
            .anyMatch(part -> part.holdsAny(SUM, PRODUCT, COMPARISON, ELEMENT));
  }
}
