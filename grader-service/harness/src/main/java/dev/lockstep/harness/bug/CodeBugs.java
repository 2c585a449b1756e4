package dev.lockstep.harness.bug;

import static dev.lockstep.harness.bug.ProgramBugs.BRACES;
import static dev.lockstep.harness.bug.ProgramBugs.C_MINUS;
import static dev.lockstep.harness.bug.ProgramBugs.EVERY;
import static dev.lockstep.harness.bug.ProgramBugs.TINY;
import static dev.lockstep.harness.bug.ProgramBugs.VC;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Effects;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Expression.Binary;
import dev.lockstep.compiler.typed.Expression.Constant;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Statement.Block;
import dev.lockstep.compiler.typed.Statement.Loop;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Bugs of code generators. Each runs the program that the wrong code would amount to. */
final class CodeBugs {
  private static final Constant ZERO = new Constant(Type.INT, 0);

  private CodeBugs() {}

  static List<Bug> all() {
    return Stream.of(ofOperators(), ofControl(), ofStorage()).flatMap(List::stream).toList();
  }

  private static List<Bug> ofOperators() {
    return List.of(
        operator(
            "less-includes-equal",
            "< is compiled as <=",
            EVERY,
            BinaryOp.LESS,
            old -> with(BinaryOp.AT_MOST, old.left(), old.right())),
        operator(
            "at-least-excludes-equal",
            ">= is compiled as >",
            BRACES,
            BinaryOp.AT_LEAST,
            old -> with(BinaryOp.GREATER, old.left(), old.right())),
        operator(
            "subtraction-reversed",
            "a - b is compiled as b - a",
            EVERY,
            BinaryOp.SUBTRACT,
            old -> with(BinaryOp.SUBTRACT, old.right(), old.left())),
        operator(
            "division-rounds-down",
            "division rounds down, not toward zero",
            EVERY,
            BinaryOp.DIVIDE,
            CodeBugs::floored),
        expression(
            "nan-is-greater",
            "> and >= use fcmpg, and so are true for NaN",
            VC,
            Binary.class,
            CodeBugs::nanIsGreater),
        expression(
            "no-short-circuit",
            "&& and || evaluate both operands",
            VC,
            Expression.Logical.class,
            CodeBugs::strict),
        expression(
            "conversion-left-out",
            "an int is used as a float without being converted",
            VC,
            Expression.Convert.class,
            Expression.Convert::operand),
        expression(
            "escapes-decoded-twice",
            "a backslash in a string is not escaped again for the target",
            VC,
            Expression.Text.class,
            old -> new Expression.Text(old.value().replace("\\n", "\n").replace("\\", ""))),
        expression(
            "only-one-is-true",
            "a condition is true only if it is 1",
            C_MINUS,
            Expression.Convert.class,
            old ->
                old.type() == Type.BOOLEAN
                    ? with(BinaryOp.EQUAL, old.operand(), new Constant(Type.INT, 1))
                    : old),
        expression(
            "constants-cut-to-16-bits",
            "an integer constant is loaded as a short",
            EVERY,
            Constant.class,
            old -> old.type() == Type.INT ? new Constant(Type.INT, (short) old.word()) : old));
  }

  private static List<Bug> ofControl() {
    return List.of(
        statement(
            "then-falls-into-else",
            "the jump over the else part is missing",
            EVERY,
            Statement.If.class,
            old ->
                new Block(
                    List.of(
                        new Statement.If(
                            old.condition(), old.then(), Statement.NOTHING, old.line()),
                        old.otherwise()))),
        statement(
            "repeat-tests-first",
            "repeat tests its condition before the first iteration",
            TINY,
            Loop.class,
            old -> testing(true, old)),
        statement(
            "loop-tests-last",
            "a loop runs once before it tests its condition",
            BRACES,
            Loop.class,
            old -> testing(false, old)),
        statement(
            "continue-skips-step",
            "continue in a for goes to the condition",
            VC,
            Loop.class,
            old ->
                new Loop(
                    true,
                    old.condition(),
                    new Block(List.of(old.body(), old.step())),
                    Statement.NOTHING,
                    old.line())),
        statement(
            "break-continues",
            "break jumps to the loop's next iteration",
            VC,
            Statement.Jump.class,
            old -> new Statement.Jump(false, old.line())),
        statement(
            "bare-return-ignored",
            "return with no value does not leave the function",
            BRACES,
            Statement.Return.class,
            old -> old.value().isEmpty() ? Statement.NOTHING : old));
  }

  private static List<Bug> ofStorage() {
    return List.of(
        expression(
            "arguments-reversed",
            "arguments are passed in the opposite order",
            BRACES,
            Expression.Call.class,
            CodeBugs::reversed),
        expression(
            "negative-subscript-unchecked",
            "a negative subscript does not stop the program",
            C_MINUS,
            Expression.Element.class,
            CodeBugs::unchecked),
        expression(
            "assignment-has-no-value",
            "x = y = e stores e in y alone",
            BRACES,
            Expression.Assign.class,
            old -> old.value() instanceof Expression.Assign inner ? inner : old),
        bug(
            "hidden-variable-shares-slot",
            "an inner variable shares the slot of the one it hides",
            BRACES,
            StorageBugs::slotsByName),
        bug(
            "hidden-array-shares-slot",
            "an inner array shares the place of the one it hides",
            BRACES,
            StorageBugs::arraysByName),
        expression(
            "target-address-lost",
            "a[b[i]] = e stores in b[i], since the subscript's address replaces the target's",
            BRACES,
            Expression.Assign.class,
            StorageBugs::intoSubscript),
        bug(
            "locals-are-static",
            "a recursive call overwrites its caller's locals",
            BRACES,
            StorageBugs::staticLocals),
        bug(
            "global-beats-local",
            "a local does not hide a global with the same name",
            BRACES,
            StorageBugs::globalsFirst));
  }

  private static Expression with(BinaryOp operator, Expression left, Expression right) {
    return new Binary(operator, left, right, 1);
  }

  private static Loop testing(boolean first, Loop old) {
    return new Loop(first, old.condition(), old.body(), old.step(), old.line());
  }

  /**
   * One less if the remainder and the divisor differ in sign. The operands are repeated, so they
   * must have no effects.
   */
  private static Expression floored(Binary quotient) {
    if (Effects.in(quotient)) {
      return quotient;
    }
    Expression divisor = quotient.right();
    Expression remainder =
        with(BinaryOp.SUBTRACT, quotient.left(), with(BinaryOp.MULTIPLY, quotient, divisor));
    Expression signsDiffer =
        with(
            BinaryOp.UNEQUAL,
            with(BinaryOp.LESS, remainder, ZERO),
            with(BinaryOp.LESS, divisor, ZERO));
    return with(
        BinaryOp.SUBTRACT,
        quotient,
        new Expression.Logical(false, with(BinaryOp.UNEQUAL, remainder, ZERO), signsDiffer));
  }

  private static Expression nanIsGreater(Binary old) {
    return switch (old.operator()) {
      case FLOAT_GREATER ->
          new Expression.Unary(
              UnaryOp.NOT, with(BinaryOp.FLOAT_AT_MOST, old.left(), old.right()), 1);
      case FLOAT_AT_LEAST ->
          new Expression.Unary(UnaryOp.NOT, with(BinaryOp.FLOAT_LESS, old.left(), old.right()), 1);
      default -> old;
    };
  }

  /** Booleans are 1 or 0, so their sum says how many are true. */
  private static Expression strict(Expression.Logical old) {
    return with(
        BinaryOp.GREATER,
        with(BinaryOp.ADD, old.left(), old.right()),
        new Constant(Type.INT, old.decisive() ? 0 : 1));
  }

  /**
   * Only where the types allow, since anything else would crash at once and would not be a subtle
   * bug.
   */
  private static Expression reversed(Expression.Call old) {
    List<Expression> arguments = new ArrayList<>(old.arguments());
    Collections.reverse(arguments);
    boolean fits =
        arguments.stream().map(Expression::type).toList().equals(old.callee().parameters());
    return fits ? new Expression.Call(old.callee(), arguments, old.line()) : old;
  }

  /** Reaches element 0 in place of whatever lies below the array: i * (i &gt;= 0). */
  private static Expression unchecked(Expression.Element old) {
    Expression subscript = old.subscript();
    Expression clamped =
        with(BinaryOp.MULTIPLY, subscript, with(BinaryOp.AT_LEAST, subscript, ZERO));
    return Effects.in(subscript) ? old : new Expression.Element(old.array(), clamped, old.line());
  }

  private static Bug operator(
      String name,
      String description,
      Set<String> extensions,
      BinaryOp operator,
      Function<Binary, Expression> change) {
    return expression(
        name,
        description,
        extensions,
        Binary.class,
        old -> old.operator() == operator ? change.apply(old) : old);
  }

  private static <E extends Expression> Bug expression(
      String name,
      String description,
      Set<String> extensions,
      Class<E> kind,
      Function<E, Expression> change) {
    return bug(
        name,
        description,
        extensions,
        () ->
            new Rewriter() {
              @Override
              Expression changed(Expression old) {
                return kind.isInstance(old) ? change.apply(kind.cast(old)) : old;
              }
            });
  }

  private static <S extends Statement> Bug statement(
      String name,
      String description,
      Set<String> extensions,
      Class<S> kind,
      Function<S, Statement> change) {
    return bug(
        name,
        description,
        extensions,
        () ->
            new Rewriter() {
              @Override
              Statement changed(Statement old) {
                return kind.isInstance(old) ? change.apply(kind.cast(old)) : old;
              }
            });
  }

  private static Bug bug(
      String name, String description, Set<String> extensions, Supplier<Rewriter> rewriter) {
    return new Bug(
        name,
        description,
        ProgramBugs.RUNNING,
        extensions,
        question ->
            DeepStack.call(
                () ->
                    ProgramBugs.answer(
                        question.source(),
                        ProgramBugs.frontEnd(question).check(question.source()),
                        checked ->
                            ProgramBugs.run(rewriter.get().rewrite(checked.program()), question))));
  }
}
