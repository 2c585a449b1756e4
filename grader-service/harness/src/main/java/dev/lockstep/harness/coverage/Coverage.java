package dev.lockstep.harness.coverage;

import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Structure;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which of a language's productions and pairs the tests of one phase have. */
public record Coverage(
    String phase,
    String extension,
    int productions,
    List<String> missingProductions,
    int pairs,
    List<Feature> missingPairs) {

  /** One for each phase of each built-in language among the tests. */
  public static List<Coverage> of(List<Sample> samples) {
    return Sample.bySubject(samples).stream().map(Coverage::ofSubject).toList();
  }

  private static Coverage ofSubject(List<Sample> samples) {
    Question first = samples.get(0).question();
    Structure structure =
        BuiltIns.request(first.extension(), first.marking().dialect(), first.phase())
            .orElseThrow()
            .structure();
    Set<String> productions = new LinkedHashSet<>(structure.productions());
    Set<Feature> pairs = new LinkedHashSet<>(structure.pairs());
    for (Sample sample : samples) {
      Structure.Parts parts = structure.partsOf(sample.question().file());
      productions.removeAll(parts.productions());
      pairs.removeAll(parts.pairs());
    }
    return new Coverage(
        first.phase(),
        first.extension(),
        structure.productions().size(),
        List.copyOf(productions),
        structure.pairs().size(),
        List.copyOf(pairs));
  }

  /** A line with the counts, and then one for each thing that is missing. */
  public String describe() {
    boolean scans = phase.equals("tokens");
    StringBuilder text =
        new StringBuilder(
            "The .%s tests of '%s' have %d of the %d %s"
                .formatted(
                    extension,
                    phase,
                    productions - missingProductions.size(),
                    productions,
                    scans ? "tokens" : "productions"));
    if (pairs > 0) {
      text.append(
          ", and %d of the %d pairs of one construct inside another"
              .formatted(pairs - missingPairs.size(), pairs));
    }
    text.append(".\n");
    missingProductions.forEach(
        production ->
            text.append(scans ? "  Missing token: " : "  Missing production: ")
                .append(production)
                .append('\n'));
    missingPairs.forEach(pair -> text.append("  Missing pair: ").append(pair.title()).append('\n'));
    return text.toString();
  }
}
