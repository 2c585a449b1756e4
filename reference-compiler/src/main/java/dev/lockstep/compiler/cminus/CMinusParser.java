package dev.lockstep.compiler.cminus;

import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Phrase;
import java.util.Set;

/** C-Minus by recursive descent. */
final class CMinusParser {
  private static final Set<String> TYPES = Set.of("int", "void");
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
  private static final Set<String> ADDING = Set.of("+", "-");
  private static final Set<String> MULTIPLYING = Set.of("*", "/");

  private final Descent in;
  private final Set<Dialect> dialects;

  CMinusParser(Descent in, Set<Dialect> dialects) {
    this.in = in;
    this.dialects = dialects;
  }

  /** Program = Declaration { Declaration } EOF */
  void program() {
    do {
      declaration();
    } while (!in.at("$"));
  }

  /** Declaration = Type ID ( VariableRest | "(" Parameters ")" Block ) */
  private void declaration() {
    in.expect(TYPES);
    in.expect("ID");
    if (in.accept("(")) {
      parameters();
      in.expect(")");
      block();
      in.end(Phrase.FUNCTION);
    } else {
      variableRest();
    }
  }

  /** VariableRest = [ "[" INT "]" ] ";" */
  private void variableRest() {
    if (in.accept("[")) {
      in.expect("INT");
      in.expect("]");
    }
    in.end(Phrase.DECLARATOR);
    in.expect(";");
    in.end(Phrase.VARIABLES);
  }

  /** Parameters = "void" | Type ID [ "[" "]" ] { "," Type ID [ "[" "]" ] } */
  private void parameters() {
    if (in.at(")") && dialects.contains(Dialect.EMPTY_PARAMETERS)) {
      return;
    }
    boolean isVoid = in.at("void");
    in.expect(TYPES);
    if (isVoid && in.at(")")) {
      return;
    }
    parameterRest();
    while (in.accept(",")) {
      in.expect(TYPES);
      parameterRest();
    }
  }

  private void parameterRest() {
    in.expect("ID");
    if (in.accept("[")) {
      in.expect("]");
    }
    in.end(Phrase.DECLARATOR);
    in.end(Phrase.VARIABLES);
  }

  /** Block = "{" { Type ID VariableRest } { Statement } "}" */
  private void block() {
    in.expect("{");
    while (in.accept(TYPES)) {
      in.expect("ID");
      variableRest();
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
   * Statement = Block | [ Expression ] ";" | "return" [ Expression ] ";"
   *           | "if" "(" Expression ")" Statement [ "else" Statement ]
   *           | "while" "(" Expression ")" Statement
   * </pre>
   */
  private void statement() {
    if (in.at("{")) {
      block();
    } else if (in.accept("if")) {
      guardedStatement();
      // The innermost 'if' is the first to get here, so the 'else' is its own.
      if (in.accept("else")) {
        statement();
      }
      in.end(Phrase.IF);
    } else if (in.accept("while")) {
      guardedStatement();
      in.end(Phrase.WHILE);
    } else {
      Phrase phrase =
          in.accept("return") ? Phrase.RETURN : in.at(";") ? Phrase.EMPTY : Phrase.EVALUATE;
      if (!in.at(";")) {
        expression();
      }
      in.expect(";");
      in.end(phrase);
    }
  }

  private void guardedStatement() {
    in.expect("(");
    expression();
    in.expect(")");
    statement();
  }

  /**
   * Expression = Variable "=" Expression | Sum [ Comparison Sum ]
   *
   * <p>Both alternatives can start with a variable of any length. So this parses a sum, and each
   * level reports whether all that it saw was one variable.
   */
  private void expression() {
    boolean isVariable = sum();
    if (isVariable && in.accept("=")) {
      expression();
      in.end(Phrase.ASSIGN);
    } else if (in.accept(COMPARISONS)) {
      sum();
      in.end(Phrase.BINARY);
    }
  }

  /** Sum = Term { ( "+" | "-" ) Term } */
  private boolean sum() {
    boolean isVariable = term();
    for (; in.accept(ADDING); isVariable = false) {
      term();
      in.end(Phrase.BINARY);
    }
    return isVariable;
  }

  /** Term = Factor { ( "*" | "/" ) Factor } */
  private boolean term() {
    boolean isVariable = factor();
    for (; in.accept(MULTIPLYING); isVariable = false) {
      factor();
      in.end(Phrase.BINARY);
    }
    return isVariable;
  }

  /** Factor = INT | "(" Expression ")" | ID [ "[" Expression "]" ] | ID "(" Arguments */
  private boolean factor() {
    if (in.accept("ID")) {
      if (in.accept("(")) {
        arguments();
        return false;
      }
      if (in.accept("[")) {
        expression();
        in.expect("]");
        in.end(Phrase.INDEX);
      }
      return true;
    }
    if (in.accept("(")) {
      expression();
      in.expect(")");
      in.end(Phrase.GROUP);
    } else if (dialects.contains(Dialect.UNARY_MINUS) && in.accept("-")) {
      factor();
      in.end(Phrase.UNARY);
    } else {
      in.expect("INT");
    }
    return false;
  }

  /** Arguments = [ Expression { "," Expression } ] ")" */
  private void arguments() {
    if (!in.at(")")) {
      do {
        expression();
      } while (in.accept(","));
    }
    in.expect(")");
    in.end(Phrase.CALL);
  }
}
