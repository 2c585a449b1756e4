package dev.lockstep.harness.generate;

import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import dev.lockstep.harness.generate.Draft.Name;
import dev.lockstep.harness.generate.Draft.Role;
import dev.lockstep.harness.generate.Draft.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Drafts a C-Minus or a VC program. */
final class BracesWriter {
  private static final List<String> FUNCTIONS = List.of("f", "g", "h");
  private static final List<String> COUNTERS = List.of("i", "j", "k");
  private static final int DEEPEST = COUNTERS.size();

  private final Draft draft;
  private final Expressions expressions;

  private Type result = Type.VOID;
  private boolean inMain;
  private int loops;

  BracesWriter(Draft draft) {
    this.draft = draft;
    this.expressions = new Expressions(draft);
  }

  void program() {
    for (String function : FUNCTIONS.subList(0, draft.below(FUNCTIONS.size() + 1))) {
      globals();
      function(function);
    }
    globals();
    inMain = true;
    result =
        !draft.has(Trait.VOID_MAIN) || (draft.has(Trait.INT_MAIN) && draft.oneIn(2))
            ? Type.INT
            : Type.VOID;
    draft.line(result + " main(" + noParameters() + ") {");
    draft.enter();
    draft.indented(this::mainBody);
    draft.line("}");
  }

  private void mainBody() {
    locals(1 + draft.below(draft.strictness == Strictness.WILD ? 8 : 3), true);
    statements(0, 1 + draft.below(4));
    for (Routine routine : draft.routines) {
      expressions
          .call(routine::equals, 1)
          .ifPresent(
              call ->
                  draft.line(
                      routine.result() == Type.VOID ? call + ";" : print(routine.result(), call)));
    }
    List<Name> names = draft.visible(any -> true);
    names.forEach(this::show);
    if (draft.strictness != Strictness.PORTABLE && draft.oneIn(10)) {
      // The last line runs only if the fault is missed.
      Name name = draft.pick(names);
      draft.line(name.type().isArray() ? name.text() + "[0 - 1];" : print(Type.INT, "1 / 0"));
      draft.line(print(Type.INT, "1"));
    }
    if (result == Type.INT) {
      draft.line("return 0;");
    }
  }

  private void globals() {
    for (int count = draft.below(3); count > 0; count--) {
      Name name = newVariable(Role.FREE);
      boolean initialised = draft.has(Trait.INITIALISERS) && draft.oneIn(2);
      draft.line(declaration(name, initialised ? expressions::constant : null));
    }
  }

  private void function(String name) {
    boolean recursive = draft.oneIn(3);
    result = draft.oneIn(4) ? Type.VOID : draft.scalarType();
    draft.enter();
    List<Name> parameters = new ArrayList<>();
    if (recursive) {
      parameters.add(draft.declare(new Name(Expressions.DEPTH, Type.INT, 0, Role.COUNTER)));
    }
    for (int count = draft.below(4); count > 0; count--) {
      Type type = draft.oneIn(4) ? draft.scalarType().array() : draft.scalarType();
      parameters.add(draft.declareNew(type, Expressions.SHORTEST_ARRAY, Role.FREE));
    }
    String list =
        parameters.stream()
            .map(
                next ->
                    next.type().isArray()
                        ? next.type().element() + " " + next.text() + "[]"
                        : next.type() + " " + next.text())
            .collect(Collectors.joining(", "));
    draft.line(result + " " + name + "(" + (list.isEmpty() ? noParameters() : list) + ") {");
    Routine routine =
        new Routine(name, result, parameters.stream().map(Name::type).toList(), recursive);
    draft.indented(() -> functionBody(routine));
    draft.line("}");
    draft.routines.add(routine);
  }

  private void functionBody(Routine routine) {
    locals(draft.below(3), false);
    if (routine.recursive()) {
      draft.line("if (" + Expressions.DEPTH + " < 1) " + leave());
      expressions.recursing = routine;
      expressions
          .call(routine::equals, 1)
          .ifPresent(call -> draft.line(result == Type.VOID ? call + ";" : print(result, call)));
    }
    statements(1, draft.below(3));
    List<Name> own = draft.exit();
    draft.enter();
    own.forEach(draft::declare);
    own.stream().filter(any -> draft.oneIn(2)).forEach(this::show);
    if (result != Type.VOID) {
      draft.line(leave());
    }
    expressions.recursing = null;
    draft.exit();
  }

  /** Declares variables at the head of a block, and gives each a value. */
  private void locals(int count, boolean mayRead) {
    List<Name> unset = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Name name = newVariable(Role.UNSET);
      if (draft.has(Trait.INITIALISERS) && !draft.oneIn(3)) {
        draft.line(declaration(name, expressions::value));
        draft.declare(name.as(Role.FREE));
      } else {
        draft.line(declaration(name, null));
        unset.add(name);
      }
    }
    for (Name name : unset) {
      if (!name.type().isArray()) {
        draft.line(
            name.text()
                + " = "
                + (mayRead && draft.oneIn(2) ? read(name.type()) : expressions.value(name.type()))
                + ";");
      } else if (!draft.has(Trait.ZEROED_ARRAYS)) {
        draft.line(
            IntStream.range(0, name.length())
                .mapToObj(i -> name.text() + "[" + i + "] = " + draft.below(10) + ";")
                .collect(Collectors.joining(" ")));
      }
      draft.declare(name.as(Role.FREE));
    }
  }

  private Name newVariable(Role role) {
    Type type = draft.scalarType();
    return draft.oneIn(4)
        ? draft.declareNew(type.array(), Expressions.SHORTEST_ARRAY + draft.below(2), role)
        : draft.declareNew(type, 0, role);
  }

  private String declaration(Name name, @Nullable Function<Type, String> value) {
    if (!name.type().isArray()) {
      String another =
          draft.has(Trait.DECLARATOR_LISTS) && draft.oneIn(8) ? ", " + name.text() + "Spare" : "";
      return name.type()
          + " "
          + name.text()
          + (value == null ? "" : " = " + value.apply(name.type()))
          + another
          + ";";
    }
    Type element = name.type().element();
    if (value == null) {
      return element + " " + name.text() + "[" + name.length() + "];";
    }
    int given = name.length() - draft.below(2);
    String size = given == name.length() && draft.oneIn(2) ? "" : Integer.toString(name.length());
    String list =
        IntStream.range(0, given)
            .mapToObj(i -> value.apply(element))
            .collect(Collectors.joining(", "));
    return element + " " + name.text() + "[" + size + "] = {" + list + "};";
  }

  private void statements(int depth, int count) {
    for (int i = 0; i < count; i++) {
      if (draft.oneIn(20)) {
        boolean toLineEnd = draft.has(Trait.LINE_COMMENTS) && draft.oneIn(2);
        draft.line(
            toLineEnd
                ? "// note /*"
                : draft.pick("/* note */", "/** a * / b **/", "/* two /*\nlines */"));
      }
      statement(depth);
    }
  }

  private void statement(int depth) {
    switch (draft.below(depth < DEEPEST ? 14 : 8)) {
      case 0, 1, 2 -> assignment();
      case 3, 4 -> printing();
      case 5 -> draft.line(expressions.call(any -> true, 2).orElse("") + ";");
      case 6, 7 -> exitOrAssignment();
      case 8, 9, 10 -> branch(depth);
      case 11, 12 -> loop(depth);
      default -> block(depth, "{", 1 + draft.below(2));
    }
  }

  private void assignment() {
    Type type = draft.scalarType();
    List<Name> targets = expressions.assignable(type);
    if (targets.isEmpty()) {
      printing();
      return;
    }
    Name first = draft.pick(targets);
    Name second = draft.pick(targets);
    // C leaves two stores to one place in one statement undefined, and two arrays can be one.
    boolean chains = !first.equals(second) && !second.type().isArray() && draft.oneIn(3);
    if (chains
        && first.type().isArray()
        && type == Type.INT
        && draft.strictness != Strictness.PORTABLE) {
      draft.line("{ %2$s = 0; %1$s[%2$s] = %2$s = 2; }".formatted(first.text(), second.text()));
    } else {
      draft.line(
          expressions.place(first)
              + " = "
              + (chains ? second.text() + " = " : "")
              + expressions.value(type)
              + ";");
    }
  }

  private void printing() {
    if (draft.has(Construct.STRING) && draft.oneIn(5)) {
      String text =
          draft.pick(
              "ok", "", "a\\tb", "say \\\"hi\\\"", "back\\\\n", "one\\ntwo", "/* ; //", "it\\'s");
      draft.line(
          draft.oneIn(5)
              ? "putLn();"
              : draft.pick("putString", "putStringLn") + "(\"" + text + "\");");
    } else {
      Type type = draft.scalarType();
      draft.line(print(type, expressions.value(type)));
    }
  }

  private void exitOrAssignment() {
    if (draft.has(Construct.BREAK) && loops > 0) {
      draft.line("if (" + expressions.condition() + ") " + draft.pick("break;", "continue;"));
    } else if (!inMain || draft.oneIn(10)) {
      draft.line("if (" + expressions.condition() + ") " + leave());
    } else {
      assignment();
    }
  }

  private void branch(int depth) {
    if (draft.oneIn(3)) {
      draft.line("if (" + expressions.condition() + ")");
      draft.indented(() -> branch(DEEPEST, true));
    } else {
      branch(depth, draft.oneIn(2));
    }
  }

  private void branch(int depth, boolean hasElse) {
    arm(depth, "if (" + expressions.condition() + ")");
    if (hasElse) {
      arm(depth, "else");
    }
  }

  private void arm(int depth, String heading) {
    if (depth < DEEPEST && draft.oneIn(2)) {
      block(depth, heading + " {", draft.below(2));
    } else {
      draft.line(heading);
      draft.indented(draft.oneIn(2) ? this::printing : this::assignment);
    }
  }

  private void block(int depth, String opening, int variables) {
    draft.line(opening);
    draft.enter();
    draft.indented(
        () -> {
          locals(variables, false);
          statements(depth + 1, 1 + draft.below(2));
          draft.exit().forEach(this::show);
        });
    draft.line("}");
  }

  /** A loop of up to three iterations. Some have none, which distinguishes while from do-while. */
  private void loop(int depth) {
    String counter = COUNTERS.get(depth);
    String shape =
        draft.has(Construct.FOR) && !draft.oneIn(3)
            ? draft.pick(
                "for (# = 0; # < @; # = # + 1) {",
                "for (# = @ - 1; # >= 0; # = # - 1) {",
                "# = 0; for (; # != @; # = # + 1) {")
            : draft.pick("# = @; while (# > 0) { # = # - 1;", "# = @; while (0 <= (# = # - 1)) {");
    draft.line("{ int " + counter + ";");
    draft.enter();
    draft.declare(new Name(counter, Type.INT, 0, Role.COUNTER));
    loops++;
    draft.indented(
        () -> {
          draft.line(shape.replace("#", counter).replace("@", draft.pick("0", "2", "3", "3")));
          draft.indented(() -> statements(depth + 1, 1 + draft.below(3)));
          draft.indented(() -> draft.line(print(Type.INT, counter)));
          draft.line("}");
        });
    loops--;
    draft.exit();
    draft.line("}");
  }

  private void show(Name name) {
    if (name.type().isArray()) {
      draft.line(
          IntStream.range(0, Expressions.SHORTEST_ARRAY)
              .mapToObj(i -> print(name.type().element(), name.text() + "[" + i + "]"))
              .collect(Collectors.joining(" ")));
    } else {
      draft.line(print(name.type(), name.text()));
    }
  }

  private String leave() {
    return result == Type.VOID
        ? "return;"
        : "return " + (inMain ? "0" : expressions.value(result)) + ";";
  }

  private String print(Type type, String value) {
    String function = draft.language.printer(type);
    return (draft.has(Trait.PRINTING_WITHOUT_LINE_END) && draft.oneIn(12)
            ? function.replace("Ln", "")
            : function)
        + "("
        + value
        + ");";
  }

  private String read(Type type) {
    if (type == Type.BOOLEAN) {
      return read(Type.INT) + " > 5";
    }
    draft.supply(type);
    return draft.language.reader(type) + "()";
  }

  private String noParameters() {
    return !draft.has(Trait.VOID_PARAMETERS)
            || (draft.has(Trait.EMPTY_PARAMETERS) && draft.oneIn(2))
        ? ""
        : "void";
  }
}
