package dev.lockstep.harness.shrink;

import dev.lockstep.compiler.syntax.Token;
import java.util.List;
import java.util.Set;

/** Writes a program's tokens out again: no comments, a statement a line, and blocks indented. */
final class Layout {
  private static final int DEEPEST_INDENT = 8;
  private static final Set<String> NO_SPACE_BEFORE = Set.of(";", ",", ")", "[", "]", ".");

  private Layout() {}

  /** Numbering the constants 1, 2, 3 shows which leaf of a tree is which. */
  static String of(LanguageCuts language, List<Token> tokens, boolean numbered) {
    int constants = 0;
    Set<String> opens = language.blockOpeners();
    Set<String> closes = language.blockClosers();
    var text = new StringBuilder();
    int depth = 0;
    int brackets = 0;
    Token last = null;
    for (Token token : tokens) {
      String word = token.terminal();
      depth -= closes.contains(word) ? 1 : 0;
      if (last != null) {
        boolean endsLine = last.is(";") || last.is("}") || opens.contains(last.terminal());
        boolean isCall = word.equals("(") && (last.is("ID") || last.is("System.out.println"));
        if (brackets == 0 && !word.equals(";") && (endsLine || closes.contains(word))) {
          text.append('\n').append("  ".repeat(Math.max(0, Math.min(depth, DEEPEST_INDENT))));
        } else if (!NO_SPACE_BEFORE.contains(word)
            && !isCall
            && !last.is("(")
            && !last.is("[")
            && !last.is(".")) {
          text.append(' ');
        }
      }
      text.append(
          numbered && token.kind() == Token.Kind.INTEGER
              ? String.valueOf(++constants)
              : token.text());
      depth += opens.contains(word) ? 1 : 0;
      brackets += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
      last = token;
    }
    return text.append('\n').toString();
  }
}
