package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.ObjectExpr;
import dev.lockstep.compiler.syntax.Stmt;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Java's two rules on the flow of control: a local is assigned on every path before it is read, and
 * every statement can be reached.
 *
 * <p>The state is the set of locals that may be unassigned. It is empty where no path leads, such
 * as after {@code false} has been found true. Sets are shared, so none is changed once it is made.
 */
final class FlowChecker {
  /** The state after a condition, for each of its two outcomes. */
  private record Outcomes(BitSet whenTrue, BitSet whenFalse) {}

  private final Decl.Function method;
  private final Log log;
  private final Map<String, Integer> locals = new HashMap<>();

  private BitSet unassigned = new BitSet();

  FlowChecker(Decl.Function method, Log log) {
    this.method = method;
    this.log = log;
  }

  void check() {
    for (Decl.Var local : method.body().variables()) {
      locals.putIfAbsent(local.name().text(), locals.size());
    }
    unassigned.set(0, locals.size());
    // A local with a parameter's name has been reported already.
    method.parameters().forEach(parameter -> locals.remove(parameter.name().text()));
    follow(method.body());
  }

  /** Follows a statement, and returns whether control can get past it. */
  private boolean follow(Stmt statement) {
    log.construct = statement.span();
    if (statement instanceof Stmt.Block block) {
      return followBlock(block);
    }
    if (statement instanceof Stmt.If branch) {
      return followIf(branch);
    }
    if (statement instanceof Stmt.While loop) {
      return followWhile(loop);
    }
    if (statement instanceof Stmt.Write print) {
      read(print.value());
    } else if (statement instanceof Stmt.Return leave) {
      read(leave.value().orElseThrow());
    } else {
      assign((Expr.Assign) ((Stmt.Evaluate) statement).expression().orElseThrow());
    }
    return true;
  }

  private boolean followBlock(Stmt.Block block) {
    boolean reachable = true;
    for (Stmt statement : block.statements()) {
      if (!reachable) {
        log.construct = statement.span();
        log.report(Code.NEVER_REACHED, statement, "a loop before it never ends");
      }
      reachable = follow(statement);
    }
    return reachable;
  }

  /** Java counts both branches as reachable, even if the condition is constant. */
  private boolean followIf(Stmt.If branch) {
    log.construct = branch.span().to(branch.condition().span());
    Outcomes condition = test(branch.condition());
    unassigned = condition.whenTrue();
    boolean thenEnds = follow(branch.then());
    BitSet afterThen = unassigned;
    unassigned = condition.whenFalse();
    boolean elseEnds = follow(branch.otherwise().orElseThrow());
    unassigned = union(afterThen, unassigned);
    return thenEnds || elseEnds;
  }

  /** The body only assigns more, so its first iteration is the one to check. */
  private boolean followWhile(Stmt.While loop) {
    log.construct = loop.span().to(loop.condition().span());
    Outcomes condition = test(loop.condition());
    OptionalInt constant =
        isCondition(loop.condition()) ? Constants.valueOf(loop.condition()) : OptionalInt.empty();
    if (constant.equals(OptionalInt.of(0))) {
      log.construct = loop.span();
      log.report(Code.NEVER_REACHED, loop.body(), "the loop's condition is always false");
    }
    unassigned = condition.whenTrue();
    follow(loop.body());
    unassigned = condition.whenFalse();
    return !constant.equals(OptionalInt.of(1));
  }

  /** False for {@code while (0)}, whose one error is its type. */
  private static boolean isCondition(Expr expression) {
    Expr top = expression.ungrouped();
    return top instanceof Expr.Unary
        || (top instanceof Expr.Literal literal && literal.token().is("BOOL"))
        || (top instanceof Expr.Binary binary
            && (binary.operator().is("<") || binary.operator().is("&&")));
  }

  private void assign(Expr.Assign assign) {
    if (!(assign.target() instanceof Expr.Name name)) {
      read(assign.target());
      read(assign.value());
      return;
    }
    read(assign.value());
    Integer local = locals.get(name.token().text());
    if (local != null && unassigned.get(local)) {
      unassigned = (BitSet) unassigned.clone();
      unassigned.clear(local);
    }
  }

  private Outcomes test(Expr condition) {
    Expr top = condition.ungrouped();
    if (top instanceof Expr.Unary not) {
      Outcomes operand = test(not.operand());
      return new Outcomes(/* whenTrue= */ operand.whenFalse(), /* whenFalse= */ operand.whenTrue());
    }
    if (top instanceof Expr.Binary and && and.operator().is("&&")) {
      Outcomes left = test(and.left());
      unassigned = left.whenTrue();
      Outcomes right = test(and.right());
      return new Outcomes(right.whenTrue(), union(left.whenFalse(), right.whenFalse()));
    }
    read(top);
    OptionalInt constant = Constants.valueOf(top);
    return new Outcomes(
        constant.equals(OptionalInt.of(0)) ? new BitSet() : unassigned,
        constant.equals(OptionalInt.of(1)) ? new BitSet() : unassigned);
  }

  /** No MiniJava expression assigns, so this leaves the state as it was. */
  private void read(Expr expression) {
    Expr top = expression.ungrouped();
    if (top instanceof Expr.Name name) {
      Integer local = locals.get(name.token().text());
      if (local != null && unassigned.get(local)) {
        log.report(Code.UNASSIGNED, name, name.token().text());
      }
    } else if (top instanceof Expr.Unary
        || (top instanceof Expr.Binary and && and.operator().is("&&"))) {
      BitSet before = unassigned;
      test(top);
      unassigned = before;
    } else {
      for (Expr operand : operandsOf(top)) {
        read(operand);
      }
    }
  }

  private static List<Expr> operandsOf(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    return expression instanceof ObjectExpr onObjects ? onObjects.operands() : List.of();
  }

  private static BitSet union(BitSet one, BitSet other) {
    BitSet union = (BitSet) one.clone();
    union.or(other);
    return union;
  }
}
