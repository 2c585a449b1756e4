package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;

/**
 * Writes a {@link NestedDraft} in TINY. Each statement ends in a semicolon until the text is
 * finished.
 */
final class NestedTiny implements NestedPrograms.Writer {
  private final NestedDraft draft;
  private final NestedExpressions expressions;

  NestedTiny(NestedDraft draft) {
    this.draft = draft;
    this.expressions = new NestedExpressions(draft, null);
  }

  @Override
  public String finish() {
    return draft.exit().replaceAll(";(?= else| end| until|$)", "");
  }

  @Override
  public String statement(int depth) {
    return switch (draft.below(depth > 0 ? 7 : 4)) {
      case 0 -> draft.assign(target(), expressions.fitting(Type.INT, depth));
      case 1 -> "read " + target() + ";";
      case 2, 3 -> draft.print(expressions.fitting(Type.INT, depth), Type.INT);
      case 4 -> branch(depth) + " end;";
      case 5 -> branch(depth) + " else " + sequence(depth) + " end;";
      default -> loop(depth);
    };
  }

  private String target() {
    return draft.changing(draft.variable(Type.INT, false)).text();
  }

  private String branch(int depth) {
    return "if " + expressions.condition(depth) + " then " + sequence(depth);
  }

  private String sequence(int depth) {
    return statement(depth - 1) + (draft.oneIn(3) ? " " + statement(depth - 1) : "");
  }

  private String loop(int depth) {
    if (draft.oneIn(2)) {
      return "repeat " + sequence(depth) + " until " + expressions.condition(depth) + ";";
    }
    String i = draft.counter();
    return "repeat "
        + sequence(depth)
        + " "
        + draft.assign(i, i + " + 1")
        + " until 1 < "
        + i
        + ";";
  }
}
