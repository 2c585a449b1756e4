package dev.lockstep.harness.similar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes the two cheapest kinds of padding: blocks that never run, and variables that are never
 * read. It need not be exact, since a copy and its original lose the same code.
 */
final class DeadCode {
  private static final Set<String> GUARDS = Set.of("if", "while");
  private static final Set<String> NEVER = Set.of("false", "False", "0");
  private static final Set<String> JUMPS =
      Set.of("return", "goto", "break", "continue", "throw", "raise", "case", "delete", "yield");

  /** Each round frees the variables that only the last round's dead ones read. */
  private static final int ROUNDS = 4;

  /** Padding is short. A guard and a brace behind {@code #if 0} must not hide a whole file. */
  private static final int MOST_TOKENS_IN_A_BLOCK = 200;

  private DeadCode() {}

  /** Without {@code if (false) {...}} and the like. */
  static List<Token> withoutUnreachableBlocks(List<Token> tokens) {
    List<Token> kept = new ArrayList<>(tokens.size());
    int at = 0;
    while (at < tokens.size()) {
      int brace = braceOfFalseGuard(tokens, at);
      int after = brace < 0 ? -1 : afterBlock(tokens, brace);
      if (after < 0) {
        kept.add(tokens.get(at++));
      } else {
        at = after;
      }
    }
    return kept;
  }

  /** Where the block starts, if a guard that is always false starts here; or negative. */
  private static int braceOfFalseGuard(List<Token> tokens, int at) {
    if (!tokens.get(at).isKeywordIn(GUARDS) || at + 4 >= tokens.size()) {
      return -1;
    }
    int condition = tokens.get(at + 1).is('(') ? at + 2 : at + 1;
    Token closer = tokens.get(condition + 1);
    return NEVER.contains(tokens.get(condition).text())
            && (closer.is(')') || closer.is(':'))
            && tokens.get(condition + 2).is('{')
        ? condition + 2
        : -1;
  }

  /** Negative if the block is long or never closes. */
  private static int afterBlock(List<Token> tokens, int brace) {
    int depth = 0;
    for (int at = brace; at < Math.min(tokens.size(), brace + MOST_TOKENS_IN_A_BLOCK); at++) {
      depth += tokens.get(at).is('{') ? 1 : tokens.get(at).is('}') ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  /**
   * A function's statements, without those that set a local variable that nothing reads.
   *
   * @param assigningDeclares whether {@code x = 1} makes {@code x} local, as in Python
   */
  static List<List<Token>> withoutUnreadVariables(
      List<List<Token>> function, boolean assigningDeclares) {
    List<List<Token>> live = function;
    for (int round = 0; round < ROUNDS; round++) {
      Set<String> unread = unreadVariables(live, assigningDeclares);
      if (unread.isEmpty()) {
        break;
      }
      live = live.stream().filter(statement -> !unread.contains(variableSetBy(statement))).toList();
    }
    return live;
  }

  private static Set<String> unreadVariables(
      List<List<Token>> function, boolean assigningDeclares) {
    Set<String> locals = new HashSet<>();
    for (List<Token> statement : function) {
      int place = placeOfVariable(statement);
      if (place > 0 || (place == 0 && assigningDeclares)) {
        locals.add(statement.get(place).text());
      }
    }
    for (int i = 0; i < function.size() && !locals.isEmpty(); i++) {
      String set = variableSetBy(function.get(i));
      for (Token token : function.get(i)) {
        if (token.isName() && !token.text().equals(set)) {
          locals.remove(token.text());
        }
      }
    }
    return locals;
  }

  private static String variableSetBy(List<Token> statement) {
    int place = placeOfVariable(statement);
    return place < 0 ? "" : statement.get(place).text();
  }

  /** Where x is in {@code int x}, {@code int x = 1}, {@code x += 1} or {@code x++}; or negative. */
  private static int placeOfVariable(List<Token> statement) {
    int after = 0;
    while (after < statement.size() && statement.get(after).isWord()) {
      after++;
    }
    if (after == 0 || !statement.get(after - 1).isName() || statement.get(0).isKeywordIn(JUMPS)) {
      return -1;
    }
    if (after == statement.size()) {
      return after > 1 ? after - 1 : -1;
    }
    if (after + 1 == statement.size()) {
      return -1;
    }
    Token first = statement.get(after);
    Token second = statement.get(after + 1);
    boolean isArithmetic = first.kind() == Token.Kind.SYMBOL && "+-*/%&|^".contains(first.text());
    boolean sets =
        first.is('=')
            ? !second.is('=')
            : isArithmetic
                && (second.is('=') || (second.equals(first) && after + 2 == statement.size()));
    return sets ? after - 1 : -1;
  }
}
