package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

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
          default -> {
            AnnotatedGrammar written = BnfReader.read(source, warnings);
            yield NumberedSymbols.resolved(written).orElse(written);
          }
        };
    SymbolFacts.uselessSymbolWarnings(read.grammar()).forEach(warnings);
    return read;
  }

  /** The same, read in the given way. The methods that take no {@link Reading} are strict. */
  public static AnnotatedGrammar readAnnotated(
      Source source, Reading reading, Consumer<Diagnostic> warnings) {
    if (reading == Reading.STRICT || isYacc(source) || hasNumberedSymbols(source)) {
      return readAnnotated(source, warnings);
    }
    AnnotatedGrammar read = noting(warnings, slips -> readAsMeant(source, warnings, slips));
    SymbolFacts.uselessSymbolWarnings(read.grammar()).forEach(warnings);
    return read;
  }

  /** Where the strict reading of a file is probably not what its author meant. Never throws. */
  public static List<Diagnostic> slips(Source source) {
    var slips = new Slips();
    try {
      if (!isYacc(source) && !hasNumberedSymbols(source)) {
        readAsMeant(source, warning -> {}, slips);
      }
      return slips.warnings(Reading.STRICT);
    } catch (RejectedException laterError) {
      return slips.warnings(Reading.STRICT);
    }
  }

  /** In such a file {@code E1} is one symbol, and not a slip for {@code E 1}. */
  private static boolean hasNumberedSymbols(Source source) {
    try {
      return source.text().contains("{:")
          && !source.extension().equals("ebnf")
          && NumberedSymbols.resolved(BnfReader.read(source, warning -> {})).isPresent();
    } catch (RejectedException needsMending) {
      return false;
    }
  }

  private static AnnotatedGrammar readAsMeant(
      Source source, Consumer<Diagnostic> warnings, Slips slips) {
    Source plain = withoutLayout(source, slips);
    if (!source.extension().equals("ebnf")) {
      return BnfReader.readAsMeant(plain, warnings, slips);
    }
    Grammar grammar =
        EbnfExpansion.toBnf(EbnfReader.readAsMeant(plain, slips), EbnfWords.of(plain));
    return new AnnotatedGrammar(grammar, List.of());
  }

  private static Source withoutLayout(Source source, Slips slips) {
    boolean readable = true;
    try {
      if (source.extension().equals("ebnf")) {
        EbnfReader.read(source);
      } else {
        BnfReader.checkLines(source);
      }
    } catch (RejectedException e) {
      readable = false;
    }
    return PrintedLayout.removed(source, readable, slips);
  }

  /** The slips are reported even if the reading fails, since they may be the cause. */
  private static <T> T noting(Consumer<Diagnostic> warnings, Function<Slips, T> reader) {
    var slips = new Slips();
    try {
      return reader.apply(slips);
    } finally {
      slips.warnings(Reading.AS_MEANT).forEach(warnings);
    }
  }

  private static boolean isYacc(Source source) {
    return source.extension().equals("y") || source.extension().equals("yy");
  }

  /**
   * The rules as a syntax diagram shows them: EBNF as written, and any other notation as one row
   * for each alternative.
   */
  public static List<Ebnf.Definition> readAsEbnf(Source source) {
    return readAsEbnf(source, Reading.STRICT, warning -> {});
  }

  /** The same, read in the given way. The only warnings are those about slips. */
  public static List<Ebnf.Definition> readAsEbnf(
      Source source, Reading reading, Consumer<Diagnostic> warnings) {
    boolean strict = reading == Reading.STRICT || isYacc(source);
    if (source.extension().equals("ebnf")) {
      return strict
          ? EbnfReader.read(source)
          : noting(warnings, slips -> EbnfReader.readAsMeant(withoutLayout(source, slips), slips));
    }
    Grammar grammar =
        strict
            ? read(source)
            : noting(warnings, slips -> readAsMeant(source, warning -> {}, slips)).grammar();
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
