package dev.lockstep.harness.feature;

import dev.lockstep.compiler.check.Rules;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds features by way of a tree's {@link Sites}. */
final class ProceduralFinder extends FeatureFinder {
  private final Rules rules;
  private final ProceduralPairs pairs;

  ProceduralFinder(LanguageFeatures language) {
    this.rules = (Rules) language.frontEnd().syntax();
    this.pairs = new ProceduralPairs(language);
  }

  @Override
  void inTree(Unit unit, List<Diagnostic> errors, FoundFeatures found) {
    List<Site> sites = Sites.of(unit, rules);
    for (Site site : sites) {
      DeclarationFeatures.find(site, found);
      StatementFeatures.find(site, found);
      if (site.construct.isExpression()) {
        ExpressionFeatures.find(site, found);
        CallFeatures.find(site, found);
      }
    }
    errors.forEach(error -> ErrorFeatures.inMeaning(error, sites, found));
  }

  @Override
  void inRun(Program program, String stdin, FoundFeatures found) {
    RunFeatures.find(program, stdin, found);
  }

  @Override
  boolean allows(Construct construct, Slot slot) {
    return pairs.allows(construct, slot);
  }

  @Override
  Set<Feature> pairsIn(Unit unit) {
    return Sites.of(unit, rules).stream()
        .map(site -> site.construct.in(site.slot))
        .collect(Collectors.toSet());
  }
}
