package dev.lockstep.harness.similar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Groups a file's tokens into routines, and each routine's into statements. It needs no grammar, so
 * a statement is only a run of tokens that is cut at the same places wherever it stands. Braces and
 * semicolons are dropped.
 */
final class Routines {
  private static final int LONG_STATEMENT = 30;
  private static final int LONGEST_STATEMENT = 60;
  private static final Set<String> LAST_WORDS = Set.of("else", "do", "try", "then");
  private static final Set<String> FIRST_WORDS = Set.of("let", "val", "match", "where", "else");
  private static final Set<String> LABELS = Set.of("case", "default");
  private static final Set<String> CLASSES = Set.of("class", "record", "interface", "impl");
  private static final Set<String> IMPORTS =
      Set.of("import", "from", "package", "using", "use", "open", "include");

  /** Statements that belong together. */
  record Routine(List<List<Token>> statements, boolean isFunction) {}

  private final List<Routine> routines = new ArrayList<>();
  private List<List<Token>> declarations = new ArrayList<>();
  private @Nullable List<List<Token>> function;
  private List<Token> statement = new ArrayList<>();

  /** The braces that are open in the function. */
  private int depth;

  private Routines() {}

  static List<Routine> of(List<Token> tokens) {
    var reader = new Routines();
    tokens.forEach(reader::read);
    reader.endStatement();
    reader.endFunction();
    reader.endDeclarations();
    return reader.routines;
  }

  private void read(Token token) {
    if (token.is('{')) {
      open();
    } else if (token.is('}')) {
      endStatement();
      if (function != null && --depth == 0) {
        endFunction();
      }
    } else if (token.is(';')) {
      endStatement();
    } else if (token.kind() == Token.Kind.BOUNDARY) {
      endStatement();
      endFunction();
      endDeclarations();
    } else {
      if (!statement.isEmpty() && startsStatement(token)) {
        endStatement();
      }
      statement.add(token);
    }
  }

  private boolean startsStatement(Token token) {
    Token last = statement.get(statement.size() - 1);
    return token.isKeywordIn(FIRST_WORDS)
        || last.isKeywordIn(LAST_WORDS)
        || (last.is(':') && statement.get(0).isKeywordIn(LABELS))
        || (function == null ? token.is('|') : last.is(')') && token.isWord())
        || statement.size() >= (last.is(',') ? LONG_STATEMENT : LONGEST_STATEMENT);
  }

  private void open() {
    if (function == null) {
      if (statement.stream().anyMatch(token -> token.isKeywordIn(CLASSES))) {
        endDeclarations();
      } else if (statement.stream().anyMatch(token -> token.is(')'))) {
        function = new ArrayList<>();
        depth = 0;
      }
    }
    depth++;
    endStatement();
  }

  private void endStatement() {
    if (!statement.isEmpty()) {
      if (!saysNothing()) {
        (function == null ? declarations : function).add(statement);
      }
      statement = new ArrayList<>();
    }
  }

  /** An import, or a string alone, which Python uses as a comment. */
  private boolean saysNothing() {
    Token first = statement.get(statement.size() > 1 && statement.get(0).is('#') ? 1 : 0);
    return first.isKeywordIn(IMPORTS)
        || (statement.size() == 1 && first.kind() == Token.Kind.STRING);
  }

  private void endFunction() {
    if (function != null) {
      routines.add(new Routine(function, true));
      function = null;
    }
  }

  private void endDeclarations() {
    if (!declarations.isEmpty()) {
      routines.add(new Routine(declarations, false));
      declarations = new ArrayList<>();
    }
  }
}
