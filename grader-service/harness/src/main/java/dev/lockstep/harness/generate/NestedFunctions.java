package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.List;

/** Writes calls for a {@link NestedDraft}, and the functions that they need. */
final class NestedFunctions {
  /** A function. A recursive one has one more parameter in front, which it counts down. */
  private record Signature(String name, Type result, List<Type> parameters, boolean recursive) {}

  /** What a function with a result returns. */
  private enum Ending {
    ANY,
    SMALL,
    MISSING
  }

  private final NestedDraft draft;
  private final NestedStatements statements;
  private final List<Signature> written = new ArrayList<>();

  NestedFunctions(NestedDraft draft, NestedStatements statements) {
    this.draft = draft;
    this.statements = statements;
  }

  /** A {@code small} result is likely to be valid as a subscript. */
  String call(Type result, int depth, boolean small) {
    List<Signature> known = written.stream().filter(each -> each.result() == result).toList();
    Signature callee =
        !known.isEmpty() && draft.oneIn(2)
            ? draft.pick(known)
            : define(result, depth - 1, small ? Ending.SMALL : Ending.ANY);
    return call(callee, "2", depth - 1);
  }

  /** A call of a new void function, whose statement is {@code depth} deep. */
  String callOfNew(int depth) {
    return call(define(Type.VOID, depth, Ending.ANY), "2", 0);
  }

  /** A call of a function that ends without a return, for a place where no result is needed. */
  String callWithoutResult(int depth) {
    return call(define(Type.INT, depth - 1, Ending.MISSING), "2", depth - 1);
  }

  private String call(Signature callee, String count, int depth) {
    List<String> arguments = new ArrayList<>(callee.recursive() ? List.of(count) : List.of());
    for (Type type : callee.parameters()) {
      arguments.add(
          type.isArray()
              ? draft.changing(draft.variable(type, false)).text()
              : statements.expressions().fitting(type, depth));
    }
    return callee.name() + "(" + String.join(", ", arguments) + ")";
  }

  private Signature define(Type result, int depth, Ending ending) {
    List<NestedDraft.Scope> callerScopes = draft.scopes;
    Type callerResult = draft.result;
    boolean callerInLoop = draft.inLoop;
    draft.scopes = new ArrayList<>(List.of(draft.file));
    draft.result = result;
    draft.inLoop = false;

    List<Type> types = new ArrayList<>();
    for (int count = draft.oneIn(20) ? 5 : draft.below(depth > 0 ? 4 : 3); count > 0; count--) {
      types.add(draft.oneIn(5) ? draft.scalarType().array() : draft.scalarType());
    }
    Signature function =
        new Signature(draft.freshName(), result, types, depth > 0 && draft.oneIn(5));
    String text = text(function, depth, ending);
    draft.file.declarations.add(text);
    if (ending != Ending.MISSING) {
      written.add(function);
    }

    draft.scopes = callerScopes;
    draft.result = callerResult;
    draft.inLoop = callerInLoop;
    return function;
  }

  private String text(Signature function, int depth, Ending ending) {
    NestedDraft.Scope scope = draft.enter();
    String counter = function.recursive() ? draft.freshName() : "";
    List<String> parameters =
        new ArrayList<>(function.recursive() ? List.of("int " + counter) : List.of());
    boolean isVoid = function.result() == Type.VOID || ending == Ending.MISSING;
    for (Type type : function.parameters()) {
      NestedDraft.Name name =
          new NestedDraft.Name(
              draft.oneIn(4) ? draft.nameThatMayHide() : draft.freshName(), type, false);
      scope.names.put(name.text(), name);
      parameters.add(
          type.isArray() ? type.element() + " " + name.text() + "[]" : type + " " + name.text());
      if (isVoid || draft.oneIn(2)) {
        draft.changing(name);
      }
    }
    if (isVoid || (depth > 0 && draft.oneIn(2))) {
      scope.statements.add(statements.statement(depth));
    }
    if (function.recursive()) {
      String again = call(function, counter + " - 1", 0);
      scope.statements.add(
          "if ("
              + counter
              + " > 0) "
              + (isVoid ? again + ";" : draft.print(again, function.result())));
      scope.statements.add(draft.print(counter, Type.INT));
    }
    String last =
        ending == Ending.MISSING
            ? ""
            : lastStatement(function.result(), depth, ending == Ending.SMALL);
    String none = draft.has(Trait.VOID_PARAMETERS) ? "void" : "";
    return "%s %s(%s) { %s %s }"
        .formatted(
            function.result(),
            function.name(),
            parameters.isEmpty() ? none : String.join(", ", parameters),
            draft.exit(),
            last);
  }

  private String lastStatement(Type result, int depth, boolean small) {
    if (result == Type.VOID) {
      return draft.oneIn(5) ? "return;" : "";
    }
    if (small) {
      return "return " + statements.expressions().small(result, depth) + ";";
    }
    if (!draft.oneIn(6)) {
      return statements.leave(depth);
    }
    String condition = statements.expressions().condition(depth);
    return "if (" + condition + ") " + statements.leave(depth) + " else " + statements.leave(0);
  }
}
