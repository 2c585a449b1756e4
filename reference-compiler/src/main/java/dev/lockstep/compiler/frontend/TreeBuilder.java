package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.ObjectExpr;
import dev.lockstep.compiler.syntax.Stmt;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the syntax tree from what a parser announces. This is the only place that makes nodes. */
final class TreeBuilder {
  private final Pieces pieces = new Pieces();

  void shift(Token token) {
    if (token.isFixed()) {
      pieces.push(token);
    } else {
      pieces.push(
          token.kind() == Token.Kind.IDENTIFIER ? new Expr.Name(token) : new Expr.Literal(token));
    }
  }

  void end(Phrase phrase) {
    Parts parts = new Parts(pieces.take(length(phrase)));
    if (phrase == Phrase.VARIABLES) {
      for (Decl.Declarator declarator : parts.all(Decl.Declarator.class)) {
        pieces.push(new Decl.Var(parts.token(0), declarator, parts.span()));
      }
    } else {
      pieces.push(node(phrase, parts));
    }
  }

  Unit finish() {
    Parts parts = new Parts(pieces.take(pieces.above()));
    return new Unit(parts.all(Decl.class), parts.all(Stmt.class), parts.span());
  }

  /** How many pieces the phrase covers. Inner phrases are nodes by now, and hide their tokens. */
  private int length(Phrase phrase) {
    return switch (phrase) {
      case EMPTY, THIS -> 1;
      case UNARY, EVALUATE, JUMP, READ, WRITE, PARAMETER -> 2;
      case GROUP, BINARY, ASSIGN, SET, SELECT, ARRAY_TYPE, VARIABLE -> 3;
      case INDEX, REPEAT, NEW, SUBSCRIPT -> 4;
      case WHILE, NEW_ARRAY, PRINT -> 5;
      case SEND -> pieces.above("(") + 4;
      case METHOD -> pieces.above("public") + 1;
      case CLASS -> pieces.above("class") + 1;
      case CALL -> pieces.above("(") + 2;
      case FUNCTION -> pieces.above("(") + 3;
      case BLOCK, LIST -> pieces.above("{") + 1;
      case IF -> pieces.above("if") + 1;
      case FOR -> pieces.above("for") + 1;
      case RETURN -> pieces.above("return") + 1;
      case SEQUENCE -> pieces.above("then", "else", "repeat");
      case DECLARATOR -> pieces.above(",", "int", "float", "boolean", "void");
      case VARIABLES -> pieces.above("int", "float", "boolean", "void") + 1;
    };
  }

  private static Node node(Phrase phrase, Parts parts) {
    Span span = parts.span();
    return switch (phrase) {
      case INDEX -> new Expr.Index(parts.token(0), parts.expr(2), span);
      case CALL -> new Expr.Call(parts.token(0), parts.from(1).all(Expr.class), span);
      case GROUP -> new Expr.Group(parts.expr(1), span);
      case UNARY -> new Expr.Unary(parts.token(0), parts.expr(1), span);
      case BINARY -> new Expr.Binary(parts.expr(0), parts.token(1), parts.expr(2), span);
      case ASSIGN -> new Expr.Assign(parts.expr(0), parts.expr(2), span);
      case BLOCK -> new Stmt.Block(parts.all(Decl.Var.class), parts.all(Stmt.class), span);
      case SEQUENCE -> new Stmt.Sequence(parts.all(Stmt.class), span);
      case EVALUATE, EMPTY -> new Stmt.Evaluate(parts.first(Expr.class), span);
      case IF -> {
        List<Stmt> arms = parts.all(Stmt.class);
        yield new Stmt.If(
            parts.only(Expr.class), arms.get(0), arms.stream().skip(1).findFirst(), span);
      }
      case WHILE -> new Stmt.While(parts.expr(2), parts.only(Stmt.class), span);
      case FOR -> {
        List<Optional<Expr>> header =
            List.of(parts.after("(", 1), parts.after(";", 1), parts.after(";", 2));
        yield new Stmt.For(
            header.get(0), header.get(1), header.get(2), parts.only(Stmt.class), span);
      }
      case REPEAT -> new Stmt.Repeat(parts.only(Stmt.class), parts.expr(3), span);
      case JUMP -> new Stmt.Jump(parts.token(0), span);
      case RETURN -> new Stmt.Return(parts.first(Expr.class), span);
      case SET -> new Stmt.Set(parts.token(0), parts.expr(2), span);
      case READ -> new Stmt.Read(parts.token(1), span);
      case WRITE -> new Stmt.Write(parts.expr(1), span);
      case LIST -> new Decl.Initialiser(true, parts.all(Expr.class), span);
      case DECLARATOR -> declarator(parts);
      case FUNCTION ->
          new Decl.Function(
              parts.token(0),
              parts.token(1),
              parts.all(Decl.Var.class),
              parts.only(Stmt.Block.class),
              span);
      case THIS -> new ObjectExpr.This(span);
      case NEW -> new ObjectExpr.New(parts.token(1), span);
      case NEW_ARRAY -> new ObjectExpr.NewArray(parts.token(1), parts.expr(3), span);
      case SUBSCRIPT -> new ObjectExpr.Subscript(parts.expr(0), parts.expr(2), span);
      case SELECT -> new ObjectExpr.Select(parts.expr(0), parts.token(2), span);
      case SEND ->
          new ObjectExpr.Send(parts.expr(0), parts.token(2), parts.from(3).all(Expr.class), span);
      case PRINT -> new Stmt.Write(parts.expr(2), span);
      case ARRAY_TYPE -> new Token(Token.Kind.KEYWORD, parts.token(0).text() + "[]", span);
      case PARAMETER, VARIABLE -> variable(parts.token(0), parts.token(1), span);
      case METHOD -> method(parts);
      case CLASS -> classOf(parts);
      case VARIABLES -> throw new IllegalArgumentException("makes several nodes");
    };
  }

  private static Decl.Var variable(Token type, Token name, Span span) {
    return new Decl.Var(
        type,
        new Decl.Declarator(name, false, Optional.empty(), Optional.empty(), name.span()),
        span);
  }

  /** "public" [ "static" ] Type ID "(" Parameters ")" Block */
  private static Decl.Function method(Parts parts) {
    int type = parts.token(1).is("static") ? 2 : 1;
    return new Decl.Function(
        parts.token(type),
        parts.token(type + 1),
        parts.all(Decl.Var.class),
        parts.only(Stmt.Block.class),
        parts.span());
  }

  /** "class" ID [ "extends" ID ] "{" { Variable } { Method } "}" */
  private static Decl.ClassDecl classOf(Parts parts) {
    return new Decl.ClassDecl(
        parts.token(0),
        parts.token(1),
        parts.token(2).is("extends") ? Optional.of(parts.token(3)) : Optional.empty(),
        parts.all(Decl.Var.class),
        parts.all(Decl.Function.class),
        parts.span());
  }

  /** ID [ "[" [ INT ] "]" ] [ "=" ( Expression | List ) ] */
  private static Decl.Declarator declarator(Parts parts) {
    Optional<Decl.Initialiser> initialiser =
        parts
            .after("=", 1)
            .map(value -> new Decl.Initialiser(false, List.of(value), value.span()))
            .or(() -> parts.first(Decl.Initialiser.class));
    Optional<Token> size = parts.after("[", 1).map(literal -> ((Expr.Literal) literal).token());
    boolean isArray = parts.all(Token.class).stream().anyMatch(token -> token.is("["));
    return new Decl.Declarator(parts.token(0), isArray, size, initialiser, parts.span());
  }

  /** The pieces of one phrase. The grammar guarantees their kinds. */
  private record Parts(List<Node> nodes) {
    Span span() {
      return nodes.isEmpty()
          ? new Span(0, 0)
          : nodes.get(0).span().to(nodes.get(nodes.size() - 1).span());
    }

    Token token(int index) {
      return nodes.get(index) instanceof Expr.Name name ? name.token() : (Token) nodes.get(index);
    }

    Expr expr(int index) {
      return (Expr) nodes.get(index);
    }

    Parts from(int index) {
      return new Parts(nodes.subList(index, nodes.size()));
    }

    <T> List<T> all(Class<T> kind) {
      List<T> found = new ArrayList<>();
      for (Node node : nodes) {
        if (kind.isInstance(node)) {
          found.add(kind.cast(node));
        }
      }
      return List.copyOf(found);
    }

    <T> Optional<T> first(Class<T> kind) {
      for (Node node : nodes) {
        if (kind.isInstance(node)) {
          return Optional.of(kind.cast(node));
        }
      }
      return Optional.empty();
    }

    <T> T only(Class<T> kind) {
      return first(kind).orElseThrow();
    }

    /** The expression, if any, straight after the nth occurrence of a token. */
    Optional<Expr> after(String terminal, int nth) {
      int seen = 0;
      for (int i = 0; i + 1 < nodes.size(); i++) {
        if (nodes.get(i) instanceof Token token && token.is(terminal) && ++seen == nth) {
          return nodes.get(i + 1) instanceof Expr expr ? Optional.of(expr) : Optional.empty();
        }
      }
      return Optional.empty();
    }
  }
}
