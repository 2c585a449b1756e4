package dev.lockstep.compiler.vc;

import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Phrase;
import java.util.List;
import java.util.Set;

/** VC by recursive descent. */
final class VcParser {
  static final Set<String> TYPES = Set.of("int", "float", "boolean", "void");

  private static final Set<String> JUMPS = Set.of("break", "continue");
  private static final Set<String> PREFIXES = Set.of("+", "-", "!");
  private static final Set<String> LITERALS = Set.of("INT", "FLOAT", "BOOL", "STRING");

  /** The binary operators, from the loosest to the tightest. All group to the left. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", "<=", ">", ">="),
          Set.of("+", "-"),
          Set.of("*", "/"));

  private final Descent in;

  VcParser(Descent in) {
    this.in = in;
  }

  /** Program = { Type ID ( Function | Variables ) } EOF */
  void program() {
    while (!in.at("$")) {
      in.expect(TYPES);
      in.expect("ID");
      if (in.at("(")) {
        function();
      } else {
        variables();
      }
    }
  }

  /** Function = "(" [ Type ID Size { "," Type ID Size } ] ")" Block */
  private void function() {
    in.expect("(");
    for (boolean more = !in.at(")"); more; more = in.accept(",")) {
      in.expect(TYPES);
      in.expect("ID");
      size();
      in.end(Phrase.DECLARATOR);
      in.end(Phrase.VARIABLES);
    }
    in.expect(")");
    block();
    in.end(Phrase.FUNCTION);
  }

  /** Variables = DeclaratorRest { "," ID DeclaratorRest } ";" */
  private void variables() {
    declaratorRest();
    while (in.accept(",")) {
      in.expect("ID");
      declaratorRest();
    }
    in.expect(";");
    in.end(Phrase.VARIABLES);
  }

  /** DeclaratorRest = Size [ "=" ( Expression | "{" Expressions "}" ) ] */
  private void declaratorRest() {
    size();
    if (in.accept("=")) {
      if (in.accept("{")) {
        expressions();
        in.expect("}");
        in.end(Phrase.LIST);
      } else {
        expression();
      }
    }
    in.end(Phrase.DECLARATOR);
  }

  /** Size = [ "[" [ INT ] "]" ] */
  private void size() {
    if (in.accept("[")) {
      in.accept("INT");
      in.expect("]");
    }
  }

  /** Block = "{" { Type ID Variables } { Statement } "}" */
  private void block() {
    in.expect("{");
    while (in.accept(TYPES)) {
      in.expect("ID");
      variables();
    }
    while (!in.accept("}")) {
      statement();
    }
    in.end(Phrase.BLOCK);
  }

  /**
   *
   *
   * <pre>
   * Statement = Block | "break" ";" | "continue" ";" | [ "return" ] [ Expression ] ";"
   *           | "if" "(" Expression ")" Statement [ "else" Statement ]
   *           | "while" "(" Expression ")" Statement
   *           | "for" "(" [ Expression ] ";" [ Expression ] ";" [ Expression ] ")" Statement
   * </pre>
   */
  private void statement() {
    if (in.at("{")) {
      block();
    } else if (in.accept("if")) {
      parenthesised();
      statement();
      if (in.accept("else")) {
        statement();
      }
      in.end(Phrase.IF);
    } else if (in.accept("while")) {
      parenthesised();
      statement();
      in.end(Phrase.WHILE);
    } else if (in.accept("for")) {
      in.expect("(");
      optionalExpression(";");
      optionalExpression(";");
      optionalExpression(")");
      statement();
      in.end(Phrase.FOR);
    } else if (in.accept(JUMPS)) {
      in.expect(";");
      in.end(Phrase.JUMP);
    } else if (in.accept("return")) {
      optionalExpression(";");
      in.end(Phrase.RETURN);
    } else {
      in.end(optionalExpression(";") ? Phrase.EVALUATE : Phrase.EMPTY);
    }
  }

  /** [ Expression ] closer. Returns whether the expression was there. */
  private boolean optionalExpression(String closer) {
    boolean present = !in.at(closer);
    if (present) {
      expression();
    }
    in.expect(closer);
    return present;
  }

  private void parenthesised() {
    in.expect("(");
    expression();
    in.expect(")");
  }

  /** Expressions = Expression { "," Expression } */
  private void expressions() {
    do {
      expression();
    } while (in.accept(","));
  }

  /** Expression = Level(0) [ "=" Expression ] */
  private void expression() {
    level(0);
    if (in.accept("=")) {
      expression();
      in.end(Phrase.ASSIGN);
    }
  }

  /** Level(n) = Level(n + 1) { operator of level n, Level(n + 1) }. The last level is Unary. */
  private void level(int n) {
    if (n == LEVELS.size()) {
      unary();
      return;
    }
    level(n + 1);
    while (in.accept(LEVELS.get(n))) {
      level(n + 1);
      in.end(Phrase.BINARY);
    }
  }

  /** Unary = ( "+" | "-" | "!" ) Unary | "(" Expression ")" | Literal | ID NameTail */
  private void unary() {
    if (in.accept(PREFIXES)) {
      unary();
      in.end(Phrase.UNARY);
    } else if (in.at("(")) {
      parenthesised();
      in.end(Phrase.GROUP);
    } else if (!in.accept(LITERALS)) {
      in.expect("ID");
      nameTail();
    }
  }

  /** NameTail = [ "[" Expression "]" | "(" [ Expressions ] ")" ] */
  private void nameTail() {
    if (in.accept("[")) {
      expression();
      in.expect("]");
      in.end(Phrase.INDEX);
    } else if (in.accept("(")) {
      if (!in.at(")")) {
        expressions();
      }
      in.expect(")");
      in.end(Phrase.CALL);
    }
  }
}
