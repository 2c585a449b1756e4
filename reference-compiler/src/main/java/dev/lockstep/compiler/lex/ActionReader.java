package dev.lockstep.compiler.lex;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.lex.LexAction.Effect;
import dev.lockstep.compiler.lex.LexAction.Jump;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.EmbeddedCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the {@code return} and the changes of start condition in an action's C code. */
final class ActionReader {
  private static final Set<String> BRANCHES = Set.of("if", "switch", "while", "for");

  /** These move the scanner in the input, so the tokens would depend on running C. */
  private static final Set<String> UNSUPPORTED_CALLS =
      Set.of("yymore", "yyless", "unput", "yyunput", "input", "yyinput", "yy_set_bol");

  private final List<String> words = new ArrayList<>();
  private final IntList offsets = new IntList();
  private final List<String> conditions;
  private final Consumer<Diagnostic> warnings;

  private ActionReader(List<String> conditions, Consumer<Diagnostic> warnings) {
    this.conditions = conditions;
    this.warnings = warnings;
  }

  static LexAction read(Cursor code, List<String> conditions, Consumer<Diagnostic> warnings) {
    var reader = new ActionReader(conditions, warnings);
    reader.split(code);
    return reader.interpret();
  }

  private void split(Cursor code) {
    for (code.skipAnyOf(" \t\n"); !code.atEnd(); code.skipAnyOf(" \t\n")) {
      int start = code.offset();
      if (EmbeddedCode.skipComment(code)) {
        continue;
      }
      if (!EmbeddedCode.skipLiteral(code) && code.takeWhile(ActionReader::isWordPart).isEmpty()) {
        code.next();
      }
      words.add(code.since(start));
      offsets.add(start);
    }
  }

  private LexAction interpret() {
    List<Jump> jumps = new ArrayList<>();
    LexAction result = LexAction.SKIP;
    int depth = word(0).equals("{") ? -1 : 0;
    boolean inBranch = false;
    int parentheses = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = word(i);
      depth += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
      parentheses += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
      if (BRANCHES.contains(word) || word.equals("else")) {
        inBranch = true;
      } else if (depth <= 0 && parentheses == 0 && (word.equals(";") || word.equals("}"))) {
        inBranch = false;
      } else if (isUnsupported(i)) {
        return unsupported(i, word);
      } else if (isJump(word)) {
        if (inBranch || !addJump(i, jumps)) {
          return unsupported(i, "a " + word + " that depends on C code");
        }
      } else if (word.equals("return") || word.equals("yyterminate")) {
        result = word.equals("return") ? returned(i + 1) : new LexAction(Effect.STOP, "", jumps);
        if (!inBranch) {
          break;
        }
        warn(i, "C is not run, so this condition is ignored and the last return is taken");
      }
    }
    return new LexAction(result.effect(), result.token(), jumps);
  }

  private boolean isUnsupported(int i) {
    return word(i).equals("REJECT")
        || (UNSUPPORTED_CALLS.contains(word(i))
            && word(i + 1).equals("(")
            && !word(i - 1).equals("."));
  }

  private LexAction unsupported(int i, String feature) {
    warn(i, feature + " is not supported, so scanning stops if this rule matches");
    return new LexAction(Effect.UNSUPPORTED, feature, List.of());
  }

  private static boolean isJump(String word) {
    return word.equals("BEGIN") || word.equals("yy_push_state") || word.equals("yy_pop_state");
  }

  /** Says whether the jump names a start condition, as opposed to a C variable. */
  private boolean addJump(int i, List<Jump> jumps) {
    if (word(i).equals("yy_pop_state")) {
      return jumps.add(new Jump(Jump.Kind.POP, 0));
    }
    String name = word(word(i + 1).equals("(") ? i + 2 : i + 1);
    int condition = name.equals("0") ? 0 : conditions.indexOf(name);
    Jump.Kind kind = word(i).equals("BEGIN") ? Jump.Kind.BEGIN : Jump.Kind.PUSH;
    return condition >= 0 && jumps.add(new Jump(kind, condition));
  }

  /**
   * Names the token in {@code ID}, {@code '+'}, {@code sym.ID}, {@code f(ID)} or {@code make_ID()}.
   */
  private LexAction returned(int start) {
    int end = start;
    while (end < words.size() && !word(end).equals(";")) {
      end++;
    }
    List<String> value = words.subList(start, end);
    String bare = String.join("", value).replace("(", "").replace(")", "");
    if (bare.isEmpty() || bare.equals("0")) {
      return new LexAction(Effect.STOP, "", List.of());
    }
    if (bare.endsWith("yytext[0]") || bare.endsWith("*yytext")) {
      return new LexAction(Effect.CHARACTER, "", List.of());
    }
    if (value.contains("?")) {
      warn(start - 1, "C is not run, so this condition is ignored and the last name is taken");
    }
    return new LexAction(Effect.TOKEN, tokenName(value, bare), List.of());
  }

  private static String tokenName(List<String> value, String otherwise) {
    String constant = "";
    String other = "";
    for (String word : value) {
      char first = word.charAt(0);
      if (word.startsWith("make_")) {
        return word.substring("make_".length());
      } else if (first == '\'' || Character.isUpperCase(first)) {
        constant = word.equals("NULL") && !constant.isEmpty() ? constant : word;
      } else if (isWordPart(first) && (other.isEmpty() || !value.contains("("))) {
        other = word;
      }
    }
    String name = !constant.isEmpty() ? constant : !other.isEmpty() ? other : otherwise;
    return name.replace(" ", "\\x20");
  }

  private String word(int i) {
    return i >= 0 && i < words.size() ? words.get(i) : "";
  }

  private static boolean isWordPart(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private void warn(int i, String message) {
    warnings.accept(
        Diagnostic.warning(Diagnostic.Kind.SEMANTIC, offsets.get(i), word(i).length(), message));
  }
}
