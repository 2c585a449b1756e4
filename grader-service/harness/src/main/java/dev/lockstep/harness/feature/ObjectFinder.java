package dev.lockstep.harness.feature;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import java.util.List;
import java.util.Set;

/** Finds features by walking a tree's classes. */
final class ObjectFinder extends FeatureFinder {
  private final ObjectPairs pairs;

  ObjectFinder(LanguageFeatures language) {
    this.pairs = new ObjectPairs(language);
  }

  @Override
  void inTree(Unit unit, List<Diagnostic> errors, FoundFeatures found) {
    ObjectFeatures.find(unit, found);
    errors.forEach(error -> ErrorFeatures.inMeaning(error, List.of(), found));
  }

  @Override
  void inRun(Program program, String stdin, FoundFeatures found) {
    ObjectFeatures.inRun(program, found);
  }

  @Override
  boolean allows(Construct construct, Slot slot) {
    return pairs.allows(construct, slot);
  }

  @Override
  Set<Feature> pairsIn(Unit unit) {
    return ObjectSites.pairsIn(unit);
  }
}
