package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Precedence;
import dev.lockstep.compiler.grammar.Precedence.Associativity;
import dev.lockstep.compiler.notation.YaccTokens.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the {@code %} lines of a yacc file say about its tokens and its start symbol. */
final class YaccDeclarations {
  /** These shape the generated code, and change nothing in the grammar. */
  private static final Set<String> IGNORED =
      Set.of(
          ("%code %debug %define %defines %destructor %error-verbose %expect %expect-rr"
                  + " %file-prefix %fixed-output-files %glr-parser %header %initial-action %language"
                  + " %lex-param %locations %name-prefix %no-lines %nondeterministic-parser %nterm"
                  + " %output %param %parse-param %printer %pure-parser %require %skeleton"
                  + " %token-table %type %union %verbose %yacc")
              .split(" "));

  private final YaccTokens in;
  private final Set<String> tokens = new HashSet<>(Set.of("error", "YYUNDEF", Grammar.END));
  private final Map<String, String> aliases =
      new HashMap<>(Map.of("YYEOF", Grammar.END, "YYerror", "error"));
  private final Map<Word, Precedence> precedences = new LinkedHashMap<>();
  private int levels;
  private boolean defaultPrecedence = true;
  private @Nullable Word start;

  YaccDeclarations(YaccTokens in) {
    this.in = in;
  }

  /** Reads the declaration that comes next. */
  void read() {
    Word directive = in.take().word();
    String name = directive.text().replace('_', '-');
    switch (name) {
      case "%token", "%term" -> tokenList(null);
      case "%left" -> tokenList(new Precedence(++levels, Associativity.LEFT));
      case "%right" -> tokenList(new Precedence(++levels, Associativity.RIGHT));
      case "%nonassoc", "%binary" -> tokenList(new Precedence(++levels, Associativity.NONASSOC));
      case "%precedence" -> tokenList(new Precedence(++levels, Associativity.UNDECLARED));
      case "%default-prec" -> defaultPrecedence = true;
      case "%no-default-prec" -> defaultPrecedence = false;
      case "%start" -> startSymbol(directive);
      default -> {
        if (!IGNORED.contains(name)) {
          throw directive.syntaxError("there is no declaration " + directive.text());
        }
        while (seesArgument() || in.peek().word().is("=")) {
          in.take();
        }
      }
    }
  }

  /** tokens: (tag | symbol number? alias?)+, where a precedence line can declare no alias */
  private void tokenList(@Nullable Precedence precedence) {
    do {
      if (in.sees(Kind.TAG)) {
        in.take();
      }
      if (!in.peek().isSymbol()) {
        throw in.expected("a token");
      }
      Word token = in.take().word();
      tokens.add(token.text());
      if (in.sees(Kind.NUMBER) && in.take().word().is("0")) {
        aliases.put(token.text(), Grammar.END);
      }
      if (precedence != null) {
        precedences.put(token, precedence);
      } else if (in.sees(Kind.STRING)) {
        aliases.putIfAbsent(in.take().word().text(), resolve(token));
      }
    } while (seesArgument());
  }

  private void startSymbol(Word directive) {
    if (!in.sees(Kind.NAME)) {
      throw in.expected("the start symbol");
    }
    Word name = in.take().word();
    if (seesArgument() || (start != null && !start.is(name.text()))) {
      throw directive.semanticError("more than one start symbol is not supported");
    }
    start = name;
  }

  private boolean seesArgument() {
    return !in.sees(Kind.DIRECTIVE)
        && !in.sees(Kind.MARK)
        && !in.sees(Kind.END)
        && !in.seesRuleHead();
  }

  /** A symbol's own name, whichever way it was spelt. */
  String resolve(Word symbol) {
    return aliases.getOrDefault(symbol.text(), symbol.text());
  }

  boolean isToken(String name) {
    return name.charAt(0) == '\'' || name.charAt(0) == '"' || tokens.contains(name);
  }

  Map<String, String> aliases() {
    return aliases;
  }

  Map<String, Precedence> precedences() {
    Map<String, Precedence> byName = new HashMap<>();
    precedences.forEach(
        (token, precedence) -> {
          if (byName.put(resolve(token), precedence) != null) {
            throw token.semanticError(token.text() + " already has a precedence");
          }
        });
    return byName;
  }

  /** Whether a rule without {@code %prec} has the precedence of its last token. */
  boolean defaultPrecedence() {
    return defaultPrecedence;
  }

  Optional<Word> start() {
    return Optional.ofNullable(start);
  }
}
