package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;

/**
 * Definite-assignment analysis as the JVM's verifier does it: every path counts, even one that a
 * constant condition rules out.
 *
 * <p>The state is the set of locals that may be unset, or nothing at a point that no path reaches.
 * An assignment to the right of {@code &&} or {@code ||} never counts.
 */
final class Verifiability implements Statement.Visitor {
  private final Deque<Exits> loops = new ArrayDeque<>();
  private Optional<BitSet> unset = Optional.of(new BitSet());
  private Optional<Unfair> hazard = Optional.empty();

  private static final class Exits {
    Optional<BitSet> atBreak = Optional.empty();
    Optional<BitSet> atContinue = Optional.empty();
  }

  private Verifiability() {}

  static Optional<Unfair> firstHazard(Program program) {
    for (Function function : program.functions()) {
      Verifiability analysis = new Verifiability();
      function.body().accept(analysis);
      boolean owesResult =
          function.signature().result() != Type.VOID && !function.name().equals("main");
      if (owesResult && analysis.unset.isPresent()) {
        analysis.note(
            function.lastLine(), "'" + function.name() + "' does not return on every path");
      }
      if (analysis.hazard.isPresent()) {
        return analysis.hazard;
      }
    }
    return Optional.empty();
  }

  @Override
  public void block(Statement.Block block) {
    block.statements().forEach(statement -> statement.accept(this));
  }

  @Override
  public void declare(Statement.Declare declare) {
    mark(declare.variable(), !declare.variable().type().isArray());
  }

  @Override
  public void evaluate(Statement.Evaluate evaluate) {
    follow(evaluate.expression());
  }

  @Override
  public void branch(Statement.If branch) {
    follow(branch.condition());
    Optional<BitSet> afterCondition = unset;
    branch.then().accept(this);
    Optional<BitSet> afterThen = unset;
    unset = afterCondition;
    branch.otherwise().accept(this);
    unset = join(unset, afterThen);
  }

  @Override
  public void loop(Statement.Loop loop) {
    Exits exits = new Exits();
    if (loop.testsFirst()) {
      follow(loop.condition());
      exits.atBreak = unset;
    }
    loops.push(exits);
    loop.body().accept(this);
    loops.pop();
    unset = join(unset, exits.atContinue);
    loop.step().accept(this);
    follow(loop.condition());
    unset = join(unset, exits.atBreak);
  }

  @Override
  public void jump(Statement.Jump jump) {
    Exits exits = loops.element();
    if (jump.isBreak()) {
      exits.atBreak = join(exits.atBreak, unset);
    } else {
      exits.atContinue = join(exits.atContinue, unset);
    }
    unset = Optional.empty();
  }

  @Override
  public void leave(Statement.Return leave) {
    leave.value().ifPresent(this::follow);
    unset = Optional.empty();
  }

  private void follow(Expression expression) {
    if (expression instanceof Expression.Name name) {
      Variable variable = name.variable();
      if (!variable.isGlobal() && unset.isPresent() && unset.get().get(variable.index())) {
        note(name.line(), "'" + variable.name() + "' is not assigned on every path to this use");
      }
    } else if (expression instanceof Expression.Assign assign) {
      if (assign.target() instanceof Expression.Name name) {
        follow(assign.value());
        mark(name.variable(), false);
      } else {
        follow(assign.target());
        follow(assign.value());
      }
    } else if (expression instanceof Expression.Logical logical) {
      follow(logical.left());
      Optional<BitSet> whenSkipped = unset;
      follow(logical.right());
      unset = whenSkipped;
    } else if (expression instanceof Expression.Binary binary) {
      follow(binary.left());
      follow(binary.right());
    } else if (expression instanceof Expression.Element element) {
      follow(element.subscript());
    } else if (expression instanceof Expression.Unary unary) {
      follow(unary.operand());
    } else if (expression instanceof Expression.Convert convert) {
      follow(convert.operand());
    } else if (expression instanceof Expression.Call call) {
      call.arguments().forEach(this::follow);
    } else if (expression instanceof ObjectExpression onObjects) {
      onObjects.operands().forEach(this::follow);
    }
  }

  /** States are shared between paths, so a change makes a copy. */
  private void mark(Variable variable, boolean isUnset) {
    if (!variable.isGlobal() && unset.isPresent() && unset.get().get(variable.index()) != isUnset) {
      BitSet changed = (BitSet) unset.get().clone();
      changed.set(variable.index(), isUnset);
      unset = Optional.of(changed);
    }
  }

  private static Optional<BitSet> join(Optional<BitSet> one, Optional<BitSet> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.isEmpty() ? other : one;
    }
    BitSet union = (BitSet) one.get().clone();
    union.or(other.get());
    return Optional.of(union);
  }

  private void note(int line, String message) {
    if (hazard.isEmpty()) {
      hazard = Optional.of(new Unfair(Unfair.Kind.UNVERIFIABLE, line, message));
    }
  }
}
