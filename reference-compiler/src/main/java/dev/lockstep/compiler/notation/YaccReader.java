package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.GrammarBuilder;
import dev.lockstep.compiler.grammar.Precedence;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.notation.YaccTokens.Kind;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the grammar in a yacc or Bison file. A token with an alias is known by its own name. */
final class YaccReader {
  private record Alternative(Word left, List<Word> right, @Nullable Word precedence, int offset) {}

  private final YaccTokens in;
  private final YaccDeclarations declared;
  private final List<Alternative> alternatives = new ArrayList<>();
  private @Nullable Word firstLeft;
  private int midRuleActions;

  private YaccReader(Source source) {
    in = new YaccTokens(source.text());
    declared = new YaccDeclarations(in);
  }

  static Grammar read(Source source) {
    var reader = new YaccReader(source);
    reader.file();
    return reader.build();
  }

  /** file: declaration* '%%' (rule | declaration ';')* */
  private void file() {
    while (!in.match("%%")) {
      if (in.sees(Kind.DIRECTIVE)) {
        declared.read();
      } else if (!in.match(";")) {
        throw in.expected("a declaration, or the '%%' before the rules");
      }
    }
    while (!in.sees(Kind.END)) {
      if (in.sees(Kind.DIRECTIVE)) {
        declared.read();
      } else if (!in.match(";")) {
        rule();
      }
    }
  }

  /** rule: name ':' alternative ('|' alternative | ';')* */
  private void rule() {
    if (!in.sees(Kind.NAME)) {
      throw in.expected("a rule");
    }
    Word left = in.take().word();
    if (!in.match(":")) {
      throw in.expected("':' after " + left.text());
    }
    firstLeft = firstLeft != null ? firstLeft : left;
    alternative(left, left.offset());
    while (in.peek().word().is("|") || in.peek().word().is(";")) {
      Word mark = in.take().word();
      if (mark.is("|")) {
        alternative(left, mark.offset());
      }
    }
  }

  /** alternative: (symbol | tag? code | '%prec' symbol | '%empty' | other directives)* */
  private void alternative(Word left, int offset) {
    List<Word> right = new ArrayList<>();
    Word precedence = null;
    Word action = null;
    Word emptyMark = null;
    while (!in.sees(Kind.MARK) && !in.sees(Kind.END) && !in.seesRuleHead()) {
      YaccTokens.Token token = in.take();
      if (token.isSymbol() || token.kind() == Kind.CODE) {
        if (action != null) {
          right.add(midRuleSymbol(action));
        }
        action = token.isSymbol() ? null : token.word();
        if (token.isSymbol()) {
          right.add(token.word());
        }
      } else if (token.word().is("%empty")) {
        emptyMark = token.word();
      } else if (token.word().is("%prec")) {
        if (!in.peek().isSymbol()) {
          throw in.expected("a token after %prec");
        }
        precedence = in.take().word();
      } else if (token.word().text().matches("%(dprec|merge|expect|expect[-_]rr)")) {
        in.take();
      } else if (token.kind() != Kind.TAG) {
        throw token.word().syntaxError("unexpected '" + token.word().text() + "' in a rule");
      }
    }
    if (emptyMark != null && !right.isEmpty()) {
      throw emptyMark.semanticError("%empty stands in a rule that is not empty");
    }
    alternatives.add(new Alternative(left, right, precedence, offset));
  }

  /** To run an action in mid-rule, the parser reduces an empty nonterminal there. */
  private Word midRuleSymbol(Word action) {
    midRuleActions++;
    var symbol = new Word("$@" + midRuleActions, action.offset());
    alternatives.add(new Alternative(symbol, List.of(), null, action.offset()));
    return symbol;
  }

  private Grammar build() {
    if (firstLeft == null) {
      throw in.expected("a rule");
    }
    Set<String> nonterminals = new HashSet<>();
    for (Alternative alternative : alternatives) {
      Word left = alternative.left();
      if (declared.isToken(declared.resolve(left))) {
        throw left.semanticError(left.text() + " is a token, so it cannot have a rule");
      }
      nonterminals.add(left.text());
    }
    Word start = declared.start().orElse(firstLeft);
    if (!nonterminals.contains(start.text())) {
      throw start.semanticError("the start symbol " + start.text() + " has no rule");
    }
    var builder = new GrammarBuilder().start(start.text());
    Map<String, Precedence> precedences = declared.precedences();
    precedences.forEach(builder::declarePrecedence);
    declared.aliases().forEach(builder::declareAlias);
    for (Alternative alternative : alternatives) {
      List<String> right = new ArrayList<>();
      Precedence precedence = null;
      for (Word word : alternative.right()) {
        String name = declared.resolve(word);
        if (declared.isToken(name)) {
          precedence = declared.defaultPrecedence() ? precedences.get(name) : null;
        } else if (!nonterminals.contains(name)) {
          throw word.semanticError(name + " has no rule and is not declared with %token");
        }
        right.add(name);
      }
      if (alternative.precedence() != null) {
        if (nonterminals.contains(alternative.precedence().text())) {
          throw alternative.precedence().semanticError("%prec takes a token, not a nonterminal");
        }
        precedence = precedences.get(declared.resolve(alternative.precedence()));
      }
      builder.add(new Rule(alternative.left().text(), right), precedence, alternative.offset());
    }
    return builder.build();
  }
}
