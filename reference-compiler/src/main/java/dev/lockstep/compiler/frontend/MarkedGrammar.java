package dev.lockstep.compiler.frontend;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.parse.ParseListener;
import dev.lockstep.compiler.parse.TableParser;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Token;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grammar with markers. It connects the toolkit's table-driven parsers to the tree builder. */
final class MarkedGrammar {
  final Grammar grammar;
  private final Map<String, Integer> terminalIds = new HashMap<>();
  private final @Nullable Phrase[] phrases;

  MarkedGrammar(Source file) {
    grammar = GrammarFiles.read(file);
    phrases = new Phrase[grammar.symbols().size()];
    for (Symbol symbol : grammar.symbols()) {
      if (symbol.isTerminal()) {
        terminalIds.put(symbol.name(), symbol.id());
      } else if (symbol.name().startsWith("@")) {
        phrases[symbol.id()] = Phrase.valueOf(symbol.name().substring(1).toUpperCase(Locale.ROOT));
      }
    }
  }

  /** The id of the token's terminal, or -1 for text that is no token. */
  int idOf(Token token) {
    return terminalIds.getOrDefault(token.terminal(), -1);
  }

  void parse(
      Tokens tokens, TreeBuilder builder, java.util.function.Function<int[], TableParser> parser) {
    IntList sentence = new IntList();
    while (idOf(tokens.get(sentence.size())) > 0) {
      sentence.add(idOf(tokens.get(sentence.size())));
    }
    parser.apply(sentence.toArray()).parse(new Listener(tokens, builder));
    if (tokens.get(sentence.size()).kind() != Token.Kind.END) {
      throw new SyntaxError(sentence.size());
    }
  }

  private final class Listener implements ParseListener {
    private final Tokens tokens;
    private final TreeBuilder builder;

    Listener(Tokens tokens, TreeBuilder builder) {
      this.tokens = tokens;
      this.builder = builder;
    }

    @Override
    public void shift(int position) {
      builder.shift(tokens.get(position));
    }

    @Override
    public void reduce(Production production) {
      Phrase phrase = phrases[production.left().id()];
      if (phrase != null) {
        builder.end(phrase);
      }
    }

    @Override
    public boolean error(int position, BitSet expected) {
      throw new SyntaxError(position);
    }
  }
}
