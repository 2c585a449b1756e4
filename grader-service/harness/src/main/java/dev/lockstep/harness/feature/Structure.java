package dev.lockstep.harness.feature;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.syntax.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The productions of a built-in language and its pairs of a construct inside another, and which of
 * them an input has. An input that the phase rejects has none, since a compiler need not get to
 * them. A scanner knows no structure, so for {@code tokens} each token stands in for a production.
 */
public final class Structure {
  private final Definition language;
  private final Stage stage;
  private final List<Feature> pairs;

  /** What one input has. */
  public record Parts(Set<String> productions, Set<Feature> pairs) {}

  private Structure(Definition language, Stage stage) {
    this.language = language;
    this.stage = stage;
    this.pairs =
        language.hasObjects()
            ? List.of()
            : new Pairs(language)
                .in(
                    slot ->
                        stage == Stage.SYMBOLS ? slot.holdsStatements() : stage != Stage.TOKENS);
  }

  /** Empty just when {@link Vocabulary#of} is. */
  public static Optional<Structure> of(String extension, List<String> dialect, String phase) {
    return Stage.of(phase)
        .flatMap(
            stage ->
                Definition.of(extension, dialect).map(language -> new Structure(language, stage)));
  }

  /** Each as {@code Sum -> Sum + Term}. */
  public List<String> productions() {
    return stage == Stage.TOKENS
        ? language.derivations().terminals()
        : language.derivations().productions();
  }

  /**
   * All that the types allow, and for {@code symbols} only those of statements. An id is like
   * {@code call@subscript}.
   */
  public List<Feature> pairs() {
    return pairs;
  }

  public Parts partsOf(byte[] file) {
    return DeepStack.call(() -> partsOf(new Reading(language, stage, file)));
  }

  private Parts partsOf(Reading reading) {
    List<Token> tokens = reading.scanned.tokens();
    if (stage == Stage.TOKENS) {
      return new Parts(tokens.stream().map(Token::terminal).collect(toSet()), Set.of());
    }
    if (!reading.errors.isEmpty()) {
      return new Parts(Set.of(), Set.of());
    }
    Set<Feature> found = new HashSet<>();
    reading.sites.forEach(site -> found.add(Pairs.of(site.construct, site.slot)));
    found.retainAll(new HashSet<>(pairs));
    return new Parts(Set.copyOf(language.derivations().usedBy(tokens)), found);
  }
}
