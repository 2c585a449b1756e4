package dev.lockstep.harness.feature;

import dev.lockstep.compiler.interpret.Operations;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayList;
import java.util.List;

/** Finds the features that only a run shows, such as a fault or a negative number. */
final class RunFeatures implements Operations {
  /** A longer run is judged by its beginning. */
  private static final Limits LIMITS = new Limits(3_000_000, 1 << 20, 1 << 22);

  private static final int MANY_CALLS = 300;

  // No program can print these, so they can mark the points that a run passes.
  private static final String ENTERED = "\u0001";
  private static final String RAN_OFF_END = "\u0002";

  private final FoundFeatures found;

  private RunFeatures(FoundFeatures found) {
    this.found = found;
  }

  static void find(Program program, String stdin, FoundFeatures found) {
    Execution run =
        Operations.heardIn(withMarks(program), new RunFeatures(found)).run(stdin, LIMITS);
    found.when(run.output().contains(RAN_OFF_END), "function.result.missing");
    found.when(
        found.ids().contains("recursion")
            && run.output().chars().filter(c -> c == ENTERED.charAt(0)).count() >= MANY_CALLS,
        "recursion.many-calls");
    found.when(found.ids().contains("input") && stdin.contains("-"), "input.negative");
    for (Fault fault : run.fault().stream().toList()) {
      found.when(fault.kind() == Fault.Kind.DIVISION_BY_ZERO, "division-by-zero");
      found.when(fault.kind() == Fault.Kind.NEGATIVE_SUBSCRIPT, "negative-subscript");
      found.when(fault.kind() == Fault.Kind.BAD_INPUT, "input.missing");
    }
  }

  @Override
  public void readingInitialZero(boolean isElement) {
    found.add(isElement ? "array.zero" : "global.zero");
  }

  @Override
  public void applying(BinaryOp operator, int left, int right) {
    if (operator.takesFloats()) {
      float x = Float.intBitsToFloat(left);
      float y = Float.intBitsToFloat(right);
      found.when(operator == BinaryOp.FLOAT_DIVIDE && y == 0, "float.division-by-zero");
      found.when(
          operator.isComparison() && (Float.isNaN(x) || Float.isNaN(y)), "float.not-a-number");
      return;
    }
    found.when(operator == BinaryOp.LESS && left == right, "comparison.less-on-equal");
    if (left < 0 || right < 0) {
      found.add("negative");
      found.when(operator == BinaryOp.DIVIDE, "negative.division");
      found.when(operator.isComparison(), "negative.comparison");
    } else {
      found.when(operator == BinaryOp.SUBTRACT && left < right, "negative");
    }
  }

  private static Program withMarks(Program program) {
    List<Function> marked = new ArrayList<>();
    for (Function function : program.functions()) {
      boolean owesResult =
          function.signature().result() != Type.VOID && !function.name().equals("main");
      Statement body =
          new Statement.Block(
              List.of(
                  mark(ENTERED),
                  function.body(),
                  owesResult ? mark(RAN_OFF_END) : Statement.NOTHING));
      marked.add(
          new Function(
              function.signature(),
              function.variables(),
              body,
              function.line(),
              function.lastLine()));
    }
    return new Program(program.source(), program.globals(), marked, program.orderIsOpen());
  }

  private static Statement mark(String text) {
    return new Statement.Evaluate(
        new Expression.Call(Builtin.PUT_STRING, List.of(new Expression.Text(text)), 1), 1);
  }
}
