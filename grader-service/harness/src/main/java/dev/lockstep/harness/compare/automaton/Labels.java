package dev.lockstep.harness.compare.automaton;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.regex.CharSyntax;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.RejectedException;
import java.util.Optional;

/** What an automaton's transitions are labelled with: characters, or the symbols of a grammar. */
interface Labels {
  /** Empty if the label is none of these. */
  Optional<CharSet> read(String label);

  String spell(CharSet label);

  String quote(String input);

  String description();

  /** A character, a lex escape or a class. A lone dot can be read either way. */
  record Characters(boolean dotIsAnyCharacter) implements Labels {
    @Override
    public Optional<CharSet> read(String label) {
      if (label.isEmpty()) {
        return Optional.empty();
      }
      if (label.codePointCount(0, label.length()) == 1) {
        boolean any = dotIsAnyCharacter && label.equals(".");
        return Optional.of(any ? CharSyntax.NOT_NEWLINE : CharSet.of(label.codePointAt(0)));
      }
      // Lex would read this bracket as a member, but code that prints sets often produces these
      // two.
      if (label.equals("[^]") || label.equals("[]")) {
        return Optional.of(label.equals("[]") ? CharSet.EMPTY : CharSet.ALL);
      }
      var in = new Cursor(label);
      try {
        CharSet set =
            in.sees("[") ? CharSyntax.charClass(in, false) : CharSet.of(CharSyntax.character(in));
        return Optional.of(set).filter(read -> in.atEnd());
      } catch (RejectedException e) {
        return Optional.empty();
      }
    }

    @Override
    public String spell(CharSet label) {
      return label.toString();
    }

    @Override
    public String quote(String input) {
      return CharSet.quote(input);
    }

    @Override
    public String description() {
      return "one character, an escape such as \\x20, a class such as [a-z], or ε";
    }
  }

  /** Each symbol is represented by the character with its id. */
  record Symbols(Grammar grammar) implements Labels {
    @Override
    public Optional<CharSet> read(String label) {
      return grammar.symbol(label).map(symbol -> CharSet.of(symbol.id()));
    }

    @Override
    public String spell(CharSet label) {
      return grammar.symbol(label.first(0)).name();
    }

    @Override
    public String quote(String input) {
      return "'" + Symbol.spell(input.codePoints().mapToObj(grammar::symbol).toList()) + "'";
    }

    @Override
    public String description() {
      return "a symbol of the grammar, or ε";
    }
  }
}
