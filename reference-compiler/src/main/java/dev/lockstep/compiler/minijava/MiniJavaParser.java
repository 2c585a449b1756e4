package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.frontend.Descent;
import dev.lockstep.compiler.frontend.Phrase;
import java.util.List;
import java.util.Set;

/** MiniJava by recursive descent. */
final class MiniJavaParser {
  private static final Set<String> LITERALS_AND_NAMES = Set.of("INT", "BOOL", "ID");

  /** The binary operators, from the lowest precedence to the highest. All are left-associative. */
  private static final List<Set<String>> LEVELS =
      List.of(Set.of("&&"), Set.of("<"), Set.of("+", "-"), Set.of("*"));

  private final Descent in;
  private final boolean mainHasLocals;
  private final Set<String> elementTypes;

  MiniJavaParser(Descent in, Set<MiniJavaDialect> dialects) {
    this.in = in;
    this.mainHasLocals = dialects.contains(MiniJavaDialect.MAIN_LOCALS);
    this.elementTypes =
        dialects.contains(MiniJavaDialect.BOOLEAN_ARRAYS)
            ? Set.of("int", "boolean")
            : Set.of("int");
  }

  /** Program = MainClass { Class } EOF */
  void program() {
    mainClass();
    while (!in.at("$")) {
      otherClass();
    }
  }

  /**
   * MainClass = "class" ID "{" "public" "static" "void" ID "(" "String" "[" "]" ID ")" "{" {
   * Statement } "}" "}"
   */
  private void mainClass() {
    expect("class", "ID", "{", "public", "static", "void", "ID", "(", "String", "[", "]");
    in.end(Phrase.ARRAY_TYPE);
    expect("ID");
    in.end(Phrase.PARAMETER);
    expect(")", "{");
    if (mainHasLocals) {
      locals();
    }
    statementsTo("}");
    in.end(Phrase.BLOCK);
    in.end(Phrase.METHOD);
    expect("}");
    in.end(Phrase.CLASS);
  }

  /** Class = "class" ID [ "extends" ID ] "{" { Type VariableRest } { Method } "}" */
  private void otherClass() {
    expect("class", "ID");
    if (in.accept("extends")) {
      expect("ID");
    }
    expect("{");
    while (!in.at("public") && !in.at("}")) {
      type();
      variableRest();
    }
    while (!in.accept("}")) {
      method();
    }
    in.end(Phrase.CLASS);
  }

  /**
   * Method = "public" Type ID "(" [ Type ID { "," Type ID } ] ")" "{" Locals { Statement } "return"
   * Expression ";" "}"
   */
  private void method() {
    expect("public");
    type();
    expect("ID", "(");
    for (boolean more = !in.at(")"); more; more = in.accept(",")) {
      type();
      expect("ID");
      in.end(Phrase.PARAMETER);
    }
    expect(")", "{");
    locals();
    statementsTo("return");
    expression();
    expect(";");
    in.end(Phrase.RETURN);
    expect("}");
    in.end(Phrase.BLOCK);
    in.end(Phrase.METHOD);
  }

  /** Type = "int" [ "[" "]" ] | "boolean" | ID */
  private void type() {
    if (in.accept(elementTypes)) {
      if (in.accept("[")) {
        expect("]");
        in.end(Phrase.ARRAY_TYPE);
      }
    } else if (!in.accept("boolean")) {
      expect("ID");
    }
  }

  /** VariableRest = ID ";" */
  private void variableRest() {
    expect("ID", ";");
    in.end(Phrase.VARIABLE);
  }

  /**
   * Locals = { Type VariableRest }
   *
   * <p>{@code A a;} and {@code a = 1;} both start with a name. So this takes the name first, and
   * finishes the statement if that is what the name has started.
   */
  private void locals() {
    while (in.at("int") || in.at("boolean") || in.at("ID")) {
      boolean isName = in.at("ID");
      type();
      if (isName && !in.at("ID")) {
        assignmentRest();
        return;
      }
      variableRest();
    }
  }

  private void statementsTo(String closer) {
    while (!in.accept(closer)) {
      statement();
    }
  }

  /**
   * A statement.
   *
   * <pre>
   * Statement = "{" { Statement } "}"
   *           | "if" Parenthesised Statement "else" Statement
   *           | "while" Parenthesised Statement
   *           | "System.out.println" Parenthesised ";"
   *           | ID AssignmentRest
   * </pre>
   */
  private void statement() {
    if (in.accept("{")) {
      statementsTo("}");
      in.end(Phrase.BLOCK);
    } else if (in.accept("if")) {
      parenthesised();
      statement();
      expect("else");
      statement();
      in.end(Phrase.IF);
    } else if (in.accept("while")) {
      parenthesised();
      statement();
      in.end(Phrase.WHILE);
    } else if (in.accept("System.out.println")) {
      parenthesised();
      expect(";");
      in.end(Phrase.PRINT);
    } else {
      expect("ID");
      assignmentRest();
    }
  }

  /** AssignmentRest = [ Subscript ] "=" Expression ";" */
  private void assignmentRest() {
    if (in.at("[")) {
      subscript();
    }
    expect("=");
    expression();
    in.end(Phrase.ASSIGN);
    expect(";");
    in.end(Phrase.EVALUATE);
  }

  /** Parenthesised = "(" Expression ")" */
  private void parenthesised() {
    expect("(");
    expression();
    expect(")");
  }

  /** Expression = Level(0) */
  private void expression() {
    level(0);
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

  /** Unary = "!" Unary | Atom { Subscript | Member } */
  private void unary() {
    if (in.accept("!")) {
      unary();
      in.end(Phrase.UNARY);
      return;
    }
    atom();
    while (in.at("[") || in.at(".")) {
      if (in.at("[")) {
        subscript();
      } else {
        member();
      }
    }
  }

  /** Atom = INT | BOOL | ID | "this" | Parenthesised | "new" Creation */
  private void atom() {
    if (in.accept("this")) {
      in.end(Phrase.THIS);
    } else if (in.accept("new")) {
      creation();
    } else if (in.at("(")) {
      parenthesised();
      in.end(Phrase.GROUP);
    } else {
      in.expect(LITERALS_AND_NAMES);
    }
  }

  /** Creation = ID "(" ")" | "int" "[" Expression "]" */
  private void creation() {
    if (!in.accept(elementTypes)) {
      expect("ID", "(", ")");
      in.end(Phrase.NEW);
      return;
    }
    expect("[");
    expression();
    expect("]");
    in.end(Phrase.NEW_ARRAY);
    if (in.at("[")) {
      throw in.error(); // In Java, new int[2][3] has two dimensions.
    }
  }

  /** Subscript = "[" Expression "]" */
  private void subscript() {
    expect("[");
    expression();
    expect("]");
    in.end(Phrase.SUBSCRIPT);
  }

  /** Member = "." ID [ "(" [ Expression { "," Expression } ] ")" ] */
  private void member() {
    expect(".", "ID");
    if (!in.accept("(")) {
      in.end(Phrase.SELECT);
      return;
    }
    for (boolean more = !in.at(")"); more; more = in.accept(",")) {
      expression();
    }
    expect(")");
    in.end(Phrase.SEND);
  }

  private void expect(String... terminals) {
    for (String terminal : terminals) {
      in.expect(terminal);
    }
  }
}
