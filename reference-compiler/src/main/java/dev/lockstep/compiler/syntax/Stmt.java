package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** A statement as written. */
public sealed interface Stmt extends Node {
  <R> R accept(Visitor<R> visitor);

  interface Visitor<R> {
    R block(Block block);

    R sequence(Sequence sequence);

    R evaluate(Evaluate evaluate);

    R branch(If branch);

    R whileLoop(While loop);

    R forLoop(For loop);

    R repeat(Repeat loop);

    R jump(Jump jump);

    R leave(Return leave);

    R set(Set set);

    R read(Read read);

    R write(Write write);
  }

  record Block(List<Decl.Var> variables, List<Stmt> statements, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.block(this);
    }
  }

  /** TINY's statements between semicolons. Unlike a block, it opens no scope. */
  record Sequence(List<Stmt> statements, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }
  }

  /** An expression and a semicolon, or a semicolon alone. */
  record Evaluate(Optional<Expr> expression, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.evaluate(this);
    }
  }

  record If(Expr condition, Stmt then, Optional<Stmt> otherwise, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.branch(this);
    }
  }

  record While(Expr condition, Stmt body, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.whileLoop(this);
    }
  }

  record For(
      Optional<Expr> start, Optional<Expr> condition, Optional<Expr> step, Stmt body, Span span)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.forLoop(this);
    }
  }

  record Repeat(Stmt body, Expr condition, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.repeat(this);
    }
  }

  /** {@code break} or {@code continue}. */
  record Jump(Token keyword, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.jump(this);
    }
  }

  record Return(Optional<Expr> value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.leave(this);
    }
  }

  /** TINY's {@code :=}, which is a statement and not an expression. */
  record Set(Token name, Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.set(this);
    }
  }

  record Read(Token name, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read(this);
    }
  }

  record Write(Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.write(this);
    }
  }
}
