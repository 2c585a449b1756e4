package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import java.util.function.Consumer;

/** Reads a grammar in the notation that its file's extension names. */
public final class GrammarFiles {
  private GrammarFiles() {}

  /**
   * Reads a grammar, and warns of useless symbols and of likely slips.
   *
   * @throws RejectedException at the first error
   */
  public static Grammar read(Source source, Consumer<Diagnostic> warnings) {
    Grammar grammar = BnfReader.read(source, warnings);
    SymbolFacts.uselessSymbolWarnings(grammar).forEach(warnings);
    return grammar;
  }

  /** The same, for a caller with no use for warnings. */
  public static Grammar read(Source source) {
    return read(source, warning -> {});
  }
}
