package dev.lockstep.compiler.frontend;

import java.util.Set;

/** The part of a recursive-descent parser that C-Minus and VC have in common with C. */
public abstract class CStyleParser {
  protected final Descent in;
  private final Set<String> types;

  protected CStyleParser(Descent in, Set<String> types) {
    this.in = in;
    this.types = types;
  }

  /** What follows the type and the first name of a declaration of variables, to its semicolon. */
  protected abstract void variablesRest();

  protected abstract void expression();

  /** Block = "{" { Type ID VariablesRest } { Statement } "}" */
  protected final void block() {
    in.expect("{");
    while (in.accept(types)) {
      in.expect("ID");
      variablesRest();
    }
    while (!in.accept("}")) {
      statement();
    }
    in.end(Phrase.BLOCK);
  }

  /**
   * The statements that both languages have.
   *
   * <pre>
   * Statement = Block | [ "return" ] [ Expression ] ";"
   *           | "if" Parenthesised Statement [ "else" Statement ]
   *           | "while" Parenthesised Statement
   * </pre>
   */
  protected void statement() {
    if (in.at("{")) {
      block();
    } else if (in.accept("if")) {
      parenthesised();
      statement();
      // The innermost 'if' is the first to get here, so the 'else' is its own.
      if (in.accept("else")) {
        statement();
      }
      in.end(Phrase.IF);
    } else if (in.accept("while")) {
      parenthesised();
      statement();
      in.end(Phrase.WHILE);
    } else if (in.accept("return")) {
      optionalExpression(";");
      in.end(Phrase.RETURN);
    } else {
      in.end(optionalExpression(";") ? Phrase.EVALUATE : Phrase.EMPTY);
    }
  }

  /** [ Expression ] closer. Returns whether the expression was there. */
  protected final boolean optionalExpression(String closer) {
    boolean present = !in.at(closer);
    if (present) {
      expression();
    }
    in.expect(closer);
    return present;
  }

  /** Parenthesised = "(" Expression ")" */
  protected final void parenthesised() {
    in.expect("(");
    expression();
    in.expect(")");
  }

  /** Expressions = Expression { "," Expression } */
  protected final void expressions() {
    do {
      expression();
    } while (in.accept(","));
  }

  /** NameTail = [ "[" Expression "]" | "(" [ Expressions ] ")" ] */
  protected final void nameTail() {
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
