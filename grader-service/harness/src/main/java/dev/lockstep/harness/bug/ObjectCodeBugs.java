package dev.lockstep.harness.bug;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Bugs of code generators for MiniJava. Each is a change to the typed tree. */
final class ObjectCodeBugs {
  private static final Expression ONE = new Expression.Constant(Type.INT, 1);

  private ObjectCodeBugs() {}

  static List<Bug> all() {
    return List.of(
        inExpressions(
            "static-dispatch",
            "a call runs the method of the declared class, not of the object's",
            (program, node) ->
                node instanceof ObjectExpression.Send send
                    ? new Expression.Call(
                        program.functions().get(send.method().function()).signature(),
                        send.operands(),
                        send.line())
                    : node),
        bug(
            "inherited-override-lost",
            "a class inherits the oldest version of a method, not its parent's",
            ObjectCodeBugs::inheritingOldest),
        inFields(
            "hidden-field-shared",
            "a field that hides another shares its word",
            (owner, field) ->
                owner.fields().stream()
                    .filter(other -> other.name().equals(field.name()))
                    .findFirst()
                    .orElseThrow()
                    .offset()),
        inFields(
            "fields-overlap",
            "each class numbers its fields from 0, so they overlap its parent's fields",
            (owner, field) ->
                owner.fields().stream()
                    .filter(other -> other.owner().equals(owner.name()))
                    .toList()
                    .indexOf(field)),
        bug(
            "this-not-restored",
            "after a call on another object, this is that object",
            ObjectCodeBugs::losingThis),
        inExpressions(
            "both-sides-of-and",
            "&& always evaluates its right side",
            (program, node) ->
                node instanceof Expression.Logical and
                    ? new Expression.Binary(BinaryOp.MULTIPLY, and.left(), and.right(), 0)
                    : node),
        inExpressions(
            "method-arguments-reversed",
            "a method gets its arguments in the opposite order",
            (program, node) -> node instanceof ObjectExpression.Send send ? reversed(send) : node),
        inExpressions(
            "less-holds-for-equal",
            "< is true of equal operands",
            (program, node) ->
                node instanceof Expression.Binary less && less.operator() == BinaryOp.LESS
                    ? new Expression.Binary(
                        BinaryOp.AT_MOST, less.left(), less.right(), less.line())
                    : node),
        inExpressions(
            "length-counts-itself",
            "the length of an array includes the word that holds it",
            (program, node) ->
                node instanceof ObjectExpression.Length
                    ? new Expression.Binary(BinaryOp.ADD, node, ONE, 0)
                    : node),
        inExpressions(
            "bound-off-by-one",
            "a subscript may equal the length",
            (program, node) -> withSpareElement(node)));
  }

  private static Bug bug(String name, String description, UnaryOperator<Program> change) {
    return new Bug(
        name,
        description,
        ProgramBugs.RUNNING,
        ProgramBugs.MINI_JAVA,
        question ->
            ProgramBugs.answer(
                question.source(),
                ProgramBugs.frontEnd(question).check(question.source()),
                checked ->
                    ProgramBugs.run(
                        DeepStack.call(() -> change.apply(checked.program())), question)));
  }

  private static Bug inExpressions(
      String name, String description, BiFunction<Program, Expression, Expression> change) {
    return bug(
        name,
        description,
        program ->
            new Rewriter() {
              @Override
              Expression changed(Expression node) {
                return change.apply(program, node);
              }
            }.rewrite(program));
  }

  private static Bug inFields(
      String name, String description, BiFunction<ClassLayout, ClassLayout.Field, Integer> offset) {
    return bug(
        name,
        description,
        program ->
            new Rewriter() {
              @Override
              ClassLayout.Field changed(ClassLayout.Field field) {
                return new ClassLayout.Field(
                    field.owner(),
                    field.name(),
                    field.type(),
                    offset.apply(classNamed(program, field.owner()), field));
              }
            }.rewrite(program));
  }

  private static ClassLayout classNamed(Program program, String name) {
    return program.classes().stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Program inheritingOldest(Program program) {
    List<ClassLayout> classes = new ArrayList<>();
    for (ClassLayout type : program.classes()) {
      List<ClassLayout.Method> table =
          type.methods().stream()
              .map(
                  method ->
                      method.owner().equals(type.name())
                          ? method
                          : oldest(program, type, method.index()))
              .toList();
      classes.add(new ClassLayout(type.name(), type.parent(), type.fields(), table));
    }
    return new Program(program.source(), program.globals(), program.functions(), false, classes);
  }

  private static ClassLayout.Method oldest(Program program, ClassLayout type, int index) {
    return type.parent()
        .map(name -> classNamed(program, name))
        .filter(parent -> index < parent.methods().size())
        .map(parent -> oldest(program, parent, index))
        .orElse(type.methods().get(index));
  }

  /** Only where the receiver has the caller's own class, so that the fields still make sense. */
  private static Program losingThis(Program program) {
    return new Rewriter() {
      private Function caller = program.main();

      @Override
      void entering(Function function, List<Variable> globals) {
        caller = function;
      }

      @Override
      Expression changed(Expression node) {
        if (!(node instanceof ObjectExpression.Send send)
            || !caller.name().startsWith(send.method().owner() + ".")) {
          return node;
        }
        List<Expression> operands = new ArrayList<>(send.operands());
        operands.set(
            0,
            new Expression.Assign(
                new Expression.Name(caller.variables().get(0), send.line()), operands.get(0)));
        return new ObjectExpression.Send(send.method(), operands, send.line());
      }
    }.rewrite(program);
  }

  private static Expression reversed(ObjectExpression.Send send) {
    List<Expression> operands = new ArrayList<>(send.operands());
    if (send.method().parameters().stream().distinct().count() == 1) {
      Collections.reverse(operands.subList(1, operands.size()));
    }
    return new ObjectExpression.Send(send.method(), operands, send.line());
  }

  private static Expression withSpareElement(Expression node) {
    if (node instanceof ObjectExpression.NewArray creation) {
      return new ObjectExpression.NewArray(
          creation.element(),
          new Expression.Binary(BinaryOp.ADD, creation.length(), ONE, 0),
          creation.line());
    }
    return node instanceof ObjectExpression.Length
        ? new Expression.Binary(BinaryOp.SUBTRACT, node, ONE, 0)
        : node;
  }
}
