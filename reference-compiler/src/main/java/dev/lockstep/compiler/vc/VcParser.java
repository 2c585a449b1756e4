package dev.lockstep.compiler.vc;

import dev.lockstep.compiler.frontend.CStyleParser;
import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Phrase;
import java.util.List;
import java.util.Set;

/** VC by recursive descent. Most of its statements are those of {@link CStyleParser}. */
final class VcParser extends CStyleParser {
  static final Set<String> TYPES = Set.of("int", "float", "boolean", "void");

  private static final Set<String> JUMPS = Set.of("break", "continue");
  private static final Set<String> PREFIXES = Set.of("+", "-", "!");
  private static final Set<String> LITERALS = Set.of("INT", "FLOAT", "BOOL", "STRING");

  /** The binary operators, from the lowest precedence to the highest. All are left-associative. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", "<=", ">", ">="),
          Set.of("+", "-"),
          Set.of("*", "/"));

  VcParser(Descent in) {
    super(in, TYPES);
  }

  /** Program = { Type ID ( Function | VariablesRest ) } EOF */
  void program() {
    while (!in.at("$")) {
      in.expect(TYPES);
      in.expect("ID");
      if (in.at("(")) {
        function();
      } else {
        variablesRest();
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

  /** VariablesRest = DeclaratorRest { "," ID DeclaratorRest } ";" */
  @Override
  protected void variablesRest() {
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

  /**
   * The statements that VC adds.
   *
   * <pre>
   * Statement = "for" "(" [ Expression ] ";" [ Expression ] ";" [ Expression ] ")" Statement
   *           | "break" ";" | "continue" ";"
   * </pre>
   */
  @Override
  protected void statement() {
    if (in.accept("for")) {
      in.expect("(");
      optionalExpression(";");
      optionalExpression(";");
      optionalExpression(")");
      statement();
      in.end(Phrase.FOR);
    } else if (in.accept(JUMPS)) {
      in.expect(";");
      in.end(Phrase.JUMP);
    } else {
      super.statement();
    }
  }

  /** Expression = Level(0) [ "=" Expression ] */
  @Override
  protected void expression() {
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

  /** Unary = ( "+" | "-" | "!" ) Unary | Parenthesised | Literal | ID NameTail */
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
}
