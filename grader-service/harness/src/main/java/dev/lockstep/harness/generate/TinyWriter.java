package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.generate.Draft.Name;
import dev.lockstep.harness.generate.Draft.Role;
import java.util.List;

/** Drafts a TINY program. */
final class TinyWriter {
  private static final List<String> COUNTERS = List.of("i", "j", "k");

  private final Draft draft;
  private final Expressions expressions;

  TinyWriter(Draft draft) {
    this.draft = draft;
    this.expressions = new Expressions(draft);
  }

  void program() {
    for (int count = 1 + draft.below(draft.strictness == Strictness.WILD ? 9 : 4);
        count > 0;
        count--) {
      Name name = draft.declareNew(Type.INT, 0, Role.FREE);
      if (draft.oneIn(2)) {
        draft.supply(Type.INT);
        draft.line("read " + name.text() + ";");
      }
    }
    sequence(0, 2 + draft.below(4));
    for (Name name : draft.visible(any -> true)) {
      draft.append(";");
      draft.line("write " + name.text());
    }
    if (draft.strictness != Strictness.PORTABLE && draft.oneIn(20)) {
      draft.append(";");
      draft.line("write 1 / 0;");
      draft.line("write 1");
    }
  }

  private void sequence(int depth, int length) {
    for (int i = 0; i < length; i++) {
      if (i > 0) {
        draft.append(";");
      }
      if (draft.oneIn(20)) {
        draft.line(draft.pick("{ note }", "{ write 1; { }", "{ two\nlines }"));
      }
      statement(depth);
    }
  }

  private void inner(int depth) {
    draft.indented(() -> sequence(depth + 1, 1 + draft.below(2)));
  }

  private void statement(int depth) {
    switch (draft.below(depth < COUNTERS.size() ? 7 : 4)) {
      case 0, 1 ->
          draft.line(
              draft.pick(expressions.assignable(Type.INT)).text()
                  + " := "
                  + expressions.value(Type.INT));
      case 2, 3 -> draft.line("write " + expressions.value(Type.INT));
      case 4, 5 -> {
        draft.line("if " + expressions.condition() + " then");
        inner(depth);
        if (draft.oneIn(2)) {
          draft.line("else");
          inner(depth);
        }
        draft.line("end");
      }
      default -> repeat(COUNTERS.get(depth), depth);
    }
  }

  private void repeat(String counter, int depth) {
    draft.line(counter + " := 0;");
    draft.line("repeat");
    draft.enter();
    draft.declare(new Name(counter, Type.INT, 0, Role.COUNTER));
    inner(depth);
    draft.exit();
    draft.append(";");
    draft.indented(() -> draft.line(counter + " := " + counter + " + 1"));
    // The last is true from the start, and so distinguishes repeat from while.
    draft.line("until " + draft.pick("# = 2", "# = 3", "2 < #", "# < 5").replace("#", counter));
  }
}
