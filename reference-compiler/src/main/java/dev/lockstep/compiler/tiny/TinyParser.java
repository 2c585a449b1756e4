package dev.lockstep.compiler.tiny;

import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Phrase;
import java.util.Set;

/** TINY by recursive descent. */
final class TinyParser {
  private static final Set<String> COMPARISONS = Set.of("<", "=");
  private static final Set<String> ADDING = Set.of("+", "-");
  private static final Set<String> MULTIPLYING = Set.of("*", "/");
  private static final Set<String> OPERANDS = Set.of("INT", "ID");

  private final Descent in;

  TinyParser(Descent in) {
    this.in = in;
  }

  /** Program = Statements EOF */
  void program() {
    statements();
    if (!in.at("$")) {
      throw in.error();
    }
  }

  /** Statements = Statement { ";" Statement } */
  private void statements() {
    do {
      statement();
    } while (in.accept(";"));
  }

  /** Statements, as a part of another statement. */
  private void sequence() {
    statements();
    in.end(Phrase.SEQUENCE);
  }

  /**
   * One statement, chosen by its first token.
   *
   * <pre>
   * Statement = "if" Expression "then" Statements [ "else" Statements ] "end"
   *           | "repeat" Statements "until" Expression
   *           | "read" ID | "write" Expression | ID ":=" Expression
   * </pre>
   */
  private void statement() {
    if (in.accept("if")) {
      expression();
      in.expect("then");
      sequence();
      if (in.accept("else")) {
        sequence();
      }
      in.expect("end");
      in.end(Phrase.IF);
    } else if (in.accept("repeat")) {
      sequence();
      in.expect("until");
      expression();
      in.end(Phrase.REPEAT);
    } else if (in.accept("read")) {
      in.expect("ID");
      in.end(Phrase.READ);
    } else if (in.accept("write")) {
      expression();
      in.end(Phrase.WRITE);
    } else {
      in.expect("ID");
      in.expect(":=");
      expression();
      in.end(Phrase.SET);
    }
  }

  /** Expression = Sum [ ( "&lt;" | "=" ) Sum ] */
  private void expression() {
    sum();
    if (in.accept(COMPARISONS)) {
      sum();
      in.end(Phrase.BINARY);
    }
  }

  /** Sum = Term { ( "+" | "-" ) Term } */
  private void sum() {
    term();
    while (in.accept(ADDING)) {
      term();
      in.end(Phrase.BINARY);
    }
  }

  /** Term = Factor { ( "*" | "/" ) Factor } */
  private void term() {
    factor();
    while (in.accept(MULTIPLYING)) {
      factor();
      in.end(Phrase.BINARY);
    }
  }

  /** Factor = INT | ID | "(" Expression ")" */
  private void factor() {
    if (!in.accept(OPERANDS)) {
      in.expect("(");
      expression();
      in.expect(")");
      in.end(Phrase.GROUP);
    }
  }
}
