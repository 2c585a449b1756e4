package dev.lockstep.compiler.cminus;

import dev.lockstep.compiler.frontend.CStyleParser;
import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Phrase;
import java.util.Set;

/** C-Minus by recursive descent. Its statements are those of {@link CStyleParser}. */
final class CMinusParser extends CStyleParser {
  private static final Set<String> TYPES = Set.of("int", "void");
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
  private static final Set<String> ADDING = Set.of("+", "-");
  private static final Set<String> MULTIPLYING = Set.of("*", "/");

  private final Set<Dialect> dialects;

  CMinusParser(Descent in, Set<Dialect> dialects) {
    super(in, TYPES);
    this.dialects = dialects;
  }

  /** Program = Declaration { Declaration } EOF */
  void program() {
    do {
      declaration();
    } while (!in.at("$"));
  }

  /** Declaration = Type ID ( VariablesRest | "(" Parameters ")" Block ) */
  private void declaration() {
    in.expect(TYPES);
    in.expect("ID");
    if (in.accept("(")) {
      parameters();
      in.expect(")");
      block();
      in.end(Phrase.FUNCTION);
    } else {
      variablesRest();
    }
  }

  /** VariablesRest = [ "[" INT "]" ] ";" */
  @Override
  protected void variablesRest() {
    if (in.accept("[")) {
      in.expect("INT");
      in.expect("]");
    }
    in.end(Phrase.DECLARATOR);
    in.expect(";");
    in.end(Phrase.VARIABLES);
  }

  /** Parameters = "void" | Type ParameterRest { "," Type ParameterRest } */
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

  /** ParameterRest = ID [ "[" "]" ] */
  private void parameterRest() {
    in.expect("ID");
    if (in.accept("[")) {
      in.expect("]");
    }
    in.end(Phrase.DECLARATOR);
    in.end(Phrase.VARIABLES);
  }

  /**
   * Expression = Variable "=" Expression | Sum [ Comparison Sum ]
   *
   * <p>Both alternatives can start with a variable of any length. So this parses a sum, and each
   * level reports whether all that it saw was one variable.
   */
  @Override
  protected void expression() {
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

  /** Factor = ID NameTail | Parenthesised | INT, and in one dialect "-" Factor */
  private boolean factor() {
    if (in.accept("ID")) {
      boolean isCall = in.at("(");
      nameTail();
      return !isCall;
    }
    if (in.at("(")) {
      parenthesised();
      in.end(Phrase.GROUP);
    } else if (dialects.contains(Dialect.UNARY_MINUS) && in.accept("-")) {
      factor();
      in.end(Phrase.UNARY);
    } else {
      in.expect("INT");
    }
    return false;
  }
}
