package dev.lockstep.compiler.typed;

import java.util.List;
import java.util.Optional;

/** A typed statement. A part that the source leaves out is {@link #NOTHING}. */
public sealed interface Statement {
  Block NOTHING = new Block(List.of());

  void accept(Visitor visitor);

  interface Visitor {
    void block(Block block);

    void declare(Declare declare);

    void evaluate(Evaluate evaluate);

    void branch(If branch);

    void loop(Loop loop);

    void jump(Jump jump);

    void leave(Return leave);
  }

  record Block(List<Statement> statements) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.block(this);
    }
  }

  /** Creates a local, which exists until its block ends. It is unset unless {@code zeroed}. */
  record Declare(Variable variable, boolean zeroed, int line) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.declare(this);
    }
  }

  /** Evaluates an expression and drops its value. */
  record Evaluate(Expression expression, int line) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.evaluate(this);
    }
  }

  record If(Expression condition, Statement then, Statement otherwise, int line)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.branch(this);
    }
  }

  /**
   * Runs the body and then the step while the condition holds. It serves {@code while}, {@code for}
   * and, with the condition negated and not tested first, {@code repeat}.
   *
   * @param line the condition's
   */
  record Loop(boolean testsFirst, Expression condition, Statement body, Statement step, int line)
      implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.loop(this);
    }
  }

  /** {@code break}, or else {@code continue}. */
  record Jump(boolean isBreak, int line) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.jump(this);
    }
  }

  record Return(Optional<Expression> value, int line) implements Statement {
    @Override
    public void accept(Visitor visitor) {
      visitor.leave(this);
    }
  }
}
