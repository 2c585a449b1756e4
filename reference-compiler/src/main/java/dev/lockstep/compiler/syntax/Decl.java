package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** A declaration of one name. */
public sealed interface Decl extends Node {
  Token type();

  Token name();

  /** A variable or a parameter. {@code int a, b;} is two of these, with the same span. */
  record Var(Token type, Declarator declarator, Span span) implements Decl {
    @Override
    public Token name() {
      return declarator.name();
    }
  }

  record Function(Token type, Token name, List<Var> parameters, Stmt.Block body, Span span)
      implements Decl {}

  /** A class. Its type is the keyword {@code class}. */
  record ClassDecl(
      Token type,
      Token name,
      Optional<Token> parent,
      List<Var> fields,
      List<Function> methods,
      Span span)
      implements Decl {}

  /** What follows the type: {@code a[3] = {1, 2}}. */
  record Declarator(
      Token name,
      boolean isArray,
      Optional<Token> size,
      Optional<Initialiser> initialiser,
      Span span)
      implements Node {}

  /** One expression, or a list of them in braces. */
  record Initialiser(boolean isList, List<Expr> values, Span span) implements Node {}
}
