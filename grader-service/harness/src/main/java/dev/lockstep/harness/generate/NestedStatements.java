package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes a {@link NestedDraft} in C-Minus or VC. Any statement may stand in any other. */
final class NestedStatements implements NestedPrograms.Writer {
  private final NestedDraft draft;
  private final NestedFunctions functions;
  private final NestedExpressions expressions;
  private final NestedDraft.Scope main;

  NestedStatements(NestedDraft draft) {
    this.draft = draft;
    this.functions = new NestedFunctions(draft, this);
    this.expressions = new NestedExpressions(draft, functions);
    this.main = draft.enter();
  }

  NestedExpressions expressions() {
    return expressions;
  }

  @Override
  public String finish() {

    main.firstValues.addAll(0, draft.file.firstValues);
    main.statements.addAll(draft.printChanged(draft.file));
    String body = draft.exit();
    return String.join(" ", draft.file.declarations)
        + (draft.has(Trait.VOID_MAIN)
            ? " void main(void) { " + body + " }"
            : " int main() { " + body + (draft.oneIn(10) ? " }" : " return 0; }"));
  }

  @Override
  public String statement(int depth) {
    List<Supplier<String>> kinds = new ArrayList<>();
    kinds.add(() -> print(depth) + ";");
    kinds.add(() -> print(depth) + ";");
    kinds.add(() -> expressions.assignment(draft.scalarType(), depth + 1) + ";");
    if (draft.inLoop && draft.has(Construct.BREAK)) {
      kinds.add(() -> draft.pick("break;", "continue;"));
    }
    if (draft.oneIn(2)) {
      kinds.add(() -> draft.oneIn(2) ? ";" : leave(depth));
    }
    if (!draft.scopes.contains(main)) {
      kinds.add(() -> leave(depth));
    }
    if (depth > 0) {
      kinds.add(() -> print(depth) + ";");
      kinds.add(() -> dropped(depth) + ";");
      kinds.add(
          () ->
              (draft.oneIn(4)
                      ? functions.callWithoutResult(depth)
                      : functions.call(Type.VOID, depth, false))
                  + ";");
      // As deep as here, since only in a function is a return free to stand anywhere.
      kinds.add(() -> functions.callOfNew(depth) + ";");
      kinds.add(() -> block("", depth, ""));
      kinds.add(() -> branch(depth));
      kinds.add(() -> branch(depth) + " else " + arm(depth));
      kinds.add(() -> inLoop(() -> whileLoop(depth)));
    }
    if (depth > 0 && draft.has(Construct.FOR)) {
      kinds.add(() -> inLoop(() -> forLoop(depth)));
    }
    if (depth > 0 && draft.has(Trait.INITIALISERS)) {
      kinds.add(() -> initialised(depth));
    }
    return draft.pick(kinds).get();
  }

  String leave(int depth) {
    return draft.result == Type.VOID
        ? "return;"
        : "return " + expressions.fitting(draft.result, depth) + ";";
  }

  private String print(int depth) {
    if (draft.has(Construct.STRING) && draft.oneIn(12)) {
      return draft.language.printer(Type.STRING) + "(" + expressions.string() + ")";
    }
    Type type = draft.scalarType();
    return draft.language.printer(type) + "(" + expressions.fitting(type, depth) + ")";
  }

  private String dropped(int depth) {
    return switch (draft.below(8)) {
      case 0 -> print(depth - 1);
      case 1 -> draft.has(Construct.STRING) ? expressions.string() : print(0);
      default -> expressions.fitting(draft.scalarType(), depth);
    };
  }

  private String branch(int depth) {
    return "if (" + expressions.condition(depth) + ") " + arm(depth);
  }

  /** In a loop, a branch is where real programs have their jumps. */
  private String arm(int depth) {
    return draft.inLoop && draft.has(Construct.BREAK) && draft.oneIn(3)
        ? draft.pick("break;", "continue;")
        : body(depth);
  }

  private String body(int depth) {
    return draft.oneIn(4) ? block("", depth, "") : statement(depth - 1);
  }

  private String block(String first, int depth, String last) {
    NestedDraft.Scope scope = draft.enter();
    // The caller's statements use only its counter, which nothing can hide.
    if (draft.oneIn(3)) {
      Type type = draft.oneIn(4) ? draft.scalarType().array() : draft.scalarType();
      draft.changing(
          draft.declare(scope, new NestedDraft.Name(draft.nameThatMayHide(), type, false)));
    }
    scope.statements.add(first);
    for (int count = draft.oneIn(12) ? 0 : draft.oneIn(3) ? 2 : 1; count > 0; count--) {
      scope.statements.add(statement(depth - 1));
    }
    return "{ " + draft.exit() + " " + last + " }";
  }

  private String inLoop(Supplier<String> loop) {
    boolean outer = draft.inLoop;
    draft.inLoop = true;
    String text = loop.get();
    draft.inLoop = outer;
    return text;
  }

  /** The body for a condition that need never fail. */
  private String bodyThatLeaves(int depth) {
    return draft.oneIn(4)
        ? statement(depth - 1)
        : block("", depth, draft.has(Construct.BREAK) ? "break;" : leave(0));
  }

  private String whileLoop(int depth) {
    if (draft.oneIn(2)) {
      return "while ("
          + expressions.fitting(draft.conditionType(), depth)
          + ") "
          + bodyThatLeaves(depth);
    }
    String i = draft.counter();
    return draft.oneIn(4)
        ? "while ((" + i + " = " + i + " + 1) < 3) " + body(depth)
        : "while (" + i + " < 2) " + block(i + " = " + i + " + 1;", depth, "");
  }

  private String forLoop(int depth) {
    if (draft.oneIn(3)) {
      String condition = draft.oneIn(4) ? "" : " " + expressions.fitting(Type.BOOLEAN, depth);
      return "for ("
          + part(depth)
          + ";"
          + condition
          + "; "
          + part(depth)
          + ") "
          + bodyThatLeaves(depth);
    }
    String i = draft.counter();
    String step = i + " = " + i + " + 1";
    return draft.oneIn(2)
        ? "for (" + i + " = 0; " + i + " < 2; " + step + ") " + body(depth)
        : "for ("
            + part(depth)
            + "; "
            + i
            + " < 2; "
            + part(depth)
            + ") "
            + block(step + ";", depth, "");
  }

  private String part(int depth) {
    return draft.oneIn(4) ? "" : dropped(depth);
  }

  /**
   * Declares a variable that starts as an expression or a list, and gives a statement that prints
   * it.
   */
  private String initialised(int depth) {
    List<NestedDraft.Scope> open = draft.scopes;
    if (draft.oneIn(4)) {
      draft.scopes = new ArrayList<>(List.of(draft.file));
    }
    Type type = draft.scalarType();
    String name = draft.freshName();
    String first = expressions.fitting(type, depth);
    String other = draft.oneIn(5) ? draft.freshName() + ", " : "";
    boolean isList = draft.oneIn(2);
    String declarator =
        isList
            ? "%s[%s] = {%s, %s}"
                .formatted(name, draft.pick("", "2", "3"), draft.literal(type, false), first)
            : name + " = " + first;
    draft.innermost().declarations.add(type + " " + other + declarator + ";");
    draft.scopes = open;
    return draft.print(isList ? name + "[1]" : name, type);
  }
}
