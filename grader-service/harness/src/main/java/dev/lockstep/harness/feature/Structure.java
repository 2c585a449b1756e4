package dev.lockstep.harness.feature;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.frontend.Derivations;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.harness.phase.Phase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The productions of a built-in language and its pairs of a construct inside another, and which of
 * them an input has. An input that the phase rejects has none, since a compiler need not get to
 * them. A scanner knows no structure, so for {@code tokens} each token counts as a production.
 */
public final class Structure {
  private final LanguageFeatures language;
  private final Derivations derivations;
  private final Stage stage;
  private final List<Feature> pairs;

  /** What one input has. */
  public record Parts(Set<String> productions, Set<Feature> pairs) {}

  /** The phase is one that takes the language's programs. */
  public Structure(LanguageFeatures language, Phase phase) {
    this.language = language;
    this.derivations = SyntaxFacts.of(language).derivations();
    this.stage = Stage.of(phase);
    FeatureFinder finder = language.featureFinder();
    List<Feature> allowed = new ArrayList<>();
    for (Construct construct : Construct.values()) {
      for (Slot slot : Slot.values()) {
        boolean matters = stage == Stage.SYMBOLS ? slot.holdsStatements() : stage != Stage.TOKENS;
        if (matters && finder.allows(construct, slot)) {
          allowed.add(construct.in(slot));
        }
      }
    }
    this.pairs = List.copyOf(allowed);
  }

  /** Each as {@code Sum -> Sum + Term}. */
  public List<String> productions() {
    return stage == Stage.TOKENS ? derivations.terminals() : derivations.productions();
  }

  /**
   * All that the types allow, and for {@code symbols} only those of statements. An id is like
   * {@code call@subscript}.
   */
  public List<Feature> pairs() {
    return pairs;
  }

  public Parts partsOf(byte[] file) {
    return DeepStack.call(() -> partsOf(new AnalysedInput(language, stage, file)));
  }

  private Parts partsOf(AnalysedInput input) {
    List<Token> tokens = input.scanned.tokens();
    if (stage == Stage.TOKENS) {
      return new Parts(tokens.stream().map(Token::terminal).collect(toSet()), Set.of());
    }
    if (!input.errors.isEmpty()) {
      return new Parts(Set.of(), Set.of());
    }
    Set<Feature> found = new HashSet<>(language.featureFinder().pairsIn(input.unit.orElseThrow()));
    found.retainAll(new HashSet<>(pairs));
    return new Parts(Set.copyOf(derivations.usedBy(tokens)), found);
  }
}
