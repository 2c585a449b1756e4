package dev.lockstep.harness.feature;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import java.util.List;
import java.util.Set;

/** Finds features and pairs in the syntax trees of one family of languages. Needs a deep stack. */
public abstract class FeatureFinder {
  FeatureFinder() {}

  /** For a language that uses the reference's shared checker. */
  public static FeatureFinder procedural(LanguageFeatures language) {
    return new ProceduralFinder(language);
  }

  /** For a language whose programs are lists of classes. */
  public static FeatureFinder objectOriented(LanguageFeatures language) {
    return new ObjectFinder(language);
  }

  /** The tree need not pass the checker. If it does not, these are its semantic errors. */
  abstract void inTree(Unit unit, List<Diagnostic> errors, FoundFeatures found);

  abstract void inRun(Program program, String stdin, FoundFeatures found);

  /** Whether a valid program can have this construct in this slot. */
  abstract boolean allows(Construct construct, Slot slot);

  abstract Set<Feature> pairsIn(Unit unit);
}
