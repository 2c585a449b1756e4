package dev.lockstep.compiler.attribute;

import dev.lockstep.compiler.attribute.Expression.Constant;
import dev.lockstep.compiler.attribute.Expression.Operation;
import dev.lockstep.compiler.attribute.Expression.Reference;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.EmbeddedCode;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Parses the equations of one production, by recursive descent. */
final class EquationParser {
  private static final int MAX_OPERANDS = 300;

  /** From the lowest precedence to the highest. All are left-associative. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!=", "<=", ">=", "<", ">"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private static final Map<String, Integer> FUNCTIONS =
      Map.of("int", 1, "float", 1, "text", 1, "min", 2, "max", 2, "pow", 2);

  private static final Set<String> WITHOUT_ARGUMENTS = Set.of("newtemp", "newlabel", "emptylist");
  private static final Map<String, String> IN_WORDS = Map.of("||", "or", "&&", "and");

  private final Cursor in;
  private final Production production;
  private final List<Reference> uses = new ArrayList<>();
  private int operands;

  EquationParser(Cursor in, Production production) {
    this.in = in;
    this.production = production;
  }

  /** equations: (reference '=' expression ';'?)* */
  List<Equation> equations() {
    List<Equation> equations = new ArrayList<>();
    for (skipBlanks(); !in.atEnd(); skipBlanks()) {
      Reference target = reference();
      expect("=");
      uses.clear();
      operands = 0;
      Expression value = binary(0);
      equations.add(new Equation(target, value, List.copyOf(uses)));
      match(";");
    }
    return equations;
  }

  /** binary(n): binary(n + 1) (operator(n) binary(n + 1))* */
  private Expression binary(int level) {
    if (level == OPERATORS.size()) {
      return operand();
    }
    Expression left = binary(level + 1);
    while (true) {
      skipBlanks();
      int offset = in.offset();
      Optional<String> operator = OPERATORS.get(level).stream().filter(in::sees).findFirst();
      String first = OPERATORS.get(level).get(0);
      if (operator.isPresent()) {
        expect(operator.get());
      } else if (!IN_WORDS.containsKey(first) || !matchWord(IN_WORDS.get(first))) {
        return left;
      }
      left = new Operation(operator.orElse(first), List.of(left, binary(level + 1)), offset);
    }
  }

  /** operand: ('-' | '!') operand | '(' expression ')' | number | string | named */
  private Expression operand() {
    skipBlanks();
    int start = in.offset();
    if (++operands > MAX_OPERANDS) {
      throw in.error("an equation can have at most " + MAX_OPERANDS + " operands");
    }
    if (in.match("-") || in.match("!")) {
      return new Operation(in.since(start), List.of(operand()), start);
    }
    if (matchWord("not")) {
      return new Operation("!", List.of(operand()), start);
    }
    if (in.match("(")) {
      Expression inner = binary(0);
      expect(")");
      return inner;
    }
    if (in.sees("\"")) {
      in.skipBetween("\"", "\"");
      String quoted = in.since(start);
      return new Constant(new Value.Text(quoted.substring(1, quoted.length() - 1)));
    }
    if (in.seesAnyOf("0123456789")) {
      Value number = Value.of(in.takeWhile(c -> c == '.' || Character.isDigit(c)));
      if (number instanceof Value.Text) {
        throw in.errorSince(start, "this is not a number");
      }
      return new Constant(number);
    }
    return named(start);
  }

  /**
   * named: 'true' | 'false' | 'if' e 'then' e 'else' e | function '(' e (',' e)* ')' | reference |
   * word
   */
  private Expression named(int start) {
    String word = in.takeWhile(EquationParser::isSymbolPart);
    if (word.isEmpty()) {
      throw in.error("expected an expression");
    }
    if (in.sees(".")) {
      in.moveTo(start);
      uses.add(reference());
      return uses.get(uses.size() - 1);
    }
    if (word.equals("true") || word.equals("false")) {
      return new Constant(new Value.Truth(word.equals("true")));
    }
    if (WITHOUT_ARGUMENTS.contains(word)) {
      if (match("(")) {
        expect(")");
      }
      return new Operation(word, List.of(), start);
    }
    int end = in.offset();
    skipBlanks();
    boolean isCall = in.sees("(");
    if (word.equals("gen") && isCall) {
      return new Operation(word, parts(), start);
    }
    Integer arity = isCall ? FUNCTIONS.get(word) : null;
    if (arity == null && !word.equals("if")) {
      in.moveTo(end);
      if (isCall
          || namesNonterminal(word)
          || word.startsWith("$")
          || word.equals("then")
          || word.equals("else")) {
        throw in.errorSince(start, "expected an attribute such as " + word + ".val, or a function");
      }
      return new Constant(new Value.Text(word));
    }
    List<Expression> arguments = new ArrayList<>();
    for (String mark :
        arity == null ? List.of("", "then", "else") : List.of("(", ",").subList(0, arity)) {
      expect(mark);
      arguments.add(binary(0));
    }
    expect(arity == null ? "" : ")");
    return new Operation(word, arguments, start);
  }

  /** parts: '(' e? (',' e?)* ')'. Books leave out an operand that an instruction does not have. */
  private List<Expression> parts() {
    List<Expression> parts = new ArrayList<>();
    expect("(");
    do {
      skipBlanks();
      parts.add(in.seesAnyOf(",)") ? new Constant(new Value.Text("")) : binary(0));
    } while (match(","));
    expect(")");
    return parts;
  }

  /**
   * A word alone is a string, but {@code E1} is more likely a symbol with its attribute missing.
   */
  private boolean namesNonterminal(String word) {
    String stem = word.replaceFirst("\\d++$", "");
    return Stream.concat(Stream.of(production.left()), production.right().stream())
        .anyMatch(
            symbol ->
                !symbol.isTerminal() && (symbol.name().equals(word) || symbol.name().equals(stem)));
  }

  /** Takes a whole word, unless it is a symbol's name that an attribute follows. */
  private boolean matchWord(String word) {
    int start = in.offset();
    if (in.takeWhile(EquationParser::isSymbolPart).equals(word) && !in.sees(".")) {
      return true;
    }
    in.moveTo(start);
    return false;
  }

  /** reference: occurrence '.' attribute */
  private Reference reference() {
    int start = in.offset();
    String name = in.takeWhile(EquationParser::isSymbolPart);
    String attribute =
        in.match(".") ? in.takeWhile(c -> c == '_' || Character.isLetterOrDigit(c)) : "";
    if (name.isEmpty() || attribute.isEmpty()) {
      throw in.errorSince(start, "expected an attribute, such as " + production.left() + ".val");
    }
    return new Reference(occurrence(name, start), attribute, in.since(start), start);
  }

  /**
   * E is the left side, or else the only E on the right; E2 is the second E there; $2 is the second
   * symbol on the right.
   */
  private int occurrence(String name, int offset) {
    if (name.equals("$$") || name.equals(production.left().name())) {
      return 0;
    }
    Set<Integer> candidates = new HashSet<>();
    Map<Symbol, Integer> counts = new HashMap<>();
    for (int place = 1; place <= production.length(); place++) {
      Symbol symbol = production.right().get(place - 1);
      String numbered = symbol.name() + counts.merge(symbol, 1, Integer::sum);
      if (name.equals(symbol.name()) || name.equals(numbered) || name.equals("$" + place)) {
        candidates.add(place);
      }
    }
    if (candidates.size() != 1) {
      String problem =
          candidates.isEmpty()
              ? "there is no %s in %s"
              : "%s could be several symbols of %s; number it";
      throw RejectedException.semantic(offset, name.length(), problem.formatted(name, production));
    }
    return candidates.iterator().next();
  }

  private static boolean isSymbolPart(int c) {
    return "_'$-".indexOf(c) >= 0 || Character.isLetterOrDigit(c);
  }

  private void expect(String mark) {
    if (!match(mark)) {
      throw in.error("expected '" + mark + "'");
    }
  }

  private boolean match(String mark) {
    skipBlanks();
    return in.match(mark);
  }

  private void skipBlanks() {
    do {
      in.takeWhile(Character::isWhitespace);
    } while (EmbeddedCode.skipComment(in));
  }
}
