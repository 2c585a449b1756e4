package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.BLOCK;
import static dev.lockstep.harness.feature.Construct.BREAK;
import static dev.lockstep.harness.feature.Construct.CONTINUE;
import static dev.lockstep.harness.feature.Construct.FOR;
import static dev.lockstep.harness.feature.Construct.FUNCTION;
import static dev.lockstep.harness.feature.Construct.IF;
import static dev.lockstep.harness.feature.Construct.IF_ELSE;
import static dev.lockstep.harness.feature.Construct.LITERAL;
import static dev.lockstep.harness.feature.Construct.RETURN;
import static dev.lockstep.harness.feature.Construct.WHILE;

/** Finds the features of statements. */
final class StatementFeatures {
  private StatementFeatures() {}

  static void find(Site site, FoundFeatures found) {
    switch (site.construct) {
      case BLOCK -> block(site, found);
      case EMPTY -> found.add(site.parent.is(BLOCK, FUNCTION) ? "empty" : "empty.as-body");
      case IF, IF_ELSE -> branch(site, found);
      case WHILE, FOR, REPEAT -> loop(site, found);
      case BREAK -> jump(site, "break", found);
      case CONTINUE -> jump(site, "continue", found);
      case RETURN -> leave(site, found);
      case READ -> found.add("input");
      default -> {}
    }
    sequence(site, found);
  }

  private static void sequence(Site owner, FoundFeatures found) {
    for (int i = 1; i < owner.children.size(); i++) {
      Site first = owner.children.get(i - 1);
      Site second = owner.children.get(i);
      if (first.construct.isStatement() && first.slot == second.slot) {
        found.when(!second.is(RETURN), "sequence");
        found.when(owner.is(IF, IF_ELSE), "if.sequence");
        found.when(first.is(RETURN, BREAK, CONTINUE), "unreachable");
        found.when(first.is(BLOCK) && second.is(BLOCK), "block.side-by-side");
        found.when(
            first.holdsAny(WHILE, FOR) && first.loop != null && second.holdsAny(BREAK, CONTINUE),
            "jump-after-inner-loop");
      }
    }
  }

  private static void block(Site block, FoundFeatures found) {
    found.add("block");
    found.when(block.children.isEmpty(), "block.empty");
    found.when(block.scope.is(BLOCK), "block.nested");
    found.when(block.parent.is(IF, IF_ELSE), "if.block");
  }

  private static void branch(Site branch, FoundFeatures found) {
    found.add(branch.is(IF) ? "if" : "if.else");
    found.when(branch.is(IF) && branch.last().is(IF_ELSE), "if.nested.dangling-else");
    found.when(branch.slot == Slot.THEN, "if.nested");
    found.when(branch.slot == Slot.ELSE, "if.else.if");
    found.when(branch.loop != null, "if.in-loop");
  }

  private static void loop(Site loop, FoundFeatures found) {
    found.add(loop.is(FOR) ? "for" : loop.is(WHILE) ? "while" : "repeat");
    found.when(loop.loop != null, "nested-loops");
    found.when(loop.slot == Slot.THEN || loop.slot == Slot.ELSE, "if.around-loop");
    found.when(
        loop.child(Slot.WHILE_CONDITION).filter(condition -> condition.is(LITERAL)).isPresent(),
        "while.constant");
    if (loop.is(FOR)) {
      found.when(loop.child(Slot.FOR_START).isEmpty(), "for.no-start");
      found.when(loop.child(Slot.FOR_CONDITION).isEmpty(), "for.no-condition");
      found.when(loop.child(Slot.FOR_STEP).isEmpty(), "for.no-step");
    }
  }

  private static void jump(Site jump, String keyword, FoundFeatures found) {
    found.add(keyword);
    if (jump.loop != null) {
      found.when(jump.loop.jumps > 1, "several-jumps");
      found.when(jump.loop.is(FOR), keyword + ".in-for");
      found.when(jump.loop.loop != null, keyword + ".nested");
    }
  }

  private static void leave(Site leave, FoundFeatures found) {
    boolean isLast = leave.function.last() == leave;
    found.when(leave.children.isEmpty(), "return-nothing");
    found.when(!isLast, leave.inHelper() ? "early-return" : "early-return.from-main");
    found.when(leave.loop != null, "early-return.from-loop");
    found.when(
        leave.slot == Slot.ELSE && !leave.children.isEmpty() && !leave.function.last().is(RETURN),
        "early-return.in-both-branches");
    found.when(!leave.inHelper() && leave.hasEffects(), "main.result");
  }
}
