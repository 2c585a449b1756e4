package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a grammar in the notation that its file's extension names; BNF unless it is another. */
public final class GrammarFiles {
  private GrammarFiles() {}

  /**
   * Reads a grammar, and warns of useless symbols and of likely slips.
   *
   * @throws RejectedException at the first error
   */
  public static Grammar read(Source source, Consumer<Diagnostic> warnings) {
    return readAnnotated(source, warnings).grammar();
  }

  /** The same, for a caller with no use for warnings. */
  public static Grammar read(Source source) {
    return read(source, warning -> {});
  }

  /** The same, with the attribute equations that a {@code .bnf} file may have. */
  public static AnnotatedGrammar readAnnotated(Source source, Consumer<Diagnostic> warnings) {
    AnnotatedGrammar read =
        switch (source.extension()) {
          case "y", "yy" -> new AnnotatedGrammar(YaccReader.read(source), List.of());
          case "ebnf" ->
              new AnnotatedGrammar(
                  EbnfExpansion.toBnf(EbnfReader.read(source), EbnfWords.of(source)), List.of());
          default -> BnfReader.read(source, warnings);
        };
    SymbolFacts.uselessSymbolWarnings(read.grammar()).forEach(warnings);
    return read;
  }

  /** The rules as a syntax diagram shows them: EBNF as written, and any other a choice of rows. */
  public static List<Ebnf.Definition> readAsEbnf(Source source) {
    if (source.extension().equals("ebnf")) {
      return EbnfReader.read(source);
    }
    Grammar grammar = read(source);
    List<Ebnf.Definition> rules = new ArrayList<>();
    for (Symbol left : grammar.nonterminals()) {
      List<Ebnf> options = new ArrayList<>();
      for (Production production : grammar.productionsOf(left)) {
        options.add(
            new Ebnf.Sequence(
                production.right().stream()
                    .<Ebnf>map(symbol -> new Ebnf.Name(symbol.name(), symbol.isTerminal()))
                    .toList()));
      }
      int offset = grammar.productionsOf(left).get(0).offset();
      rules.add(new Ebnf.Definition(left.name(), new Ebnf.Choice(options), offset));
    }
    return rules;
  }
}
