package dev.lockstep.harness.feature;

import dev.lockstep.compiler.frontend.Derivations;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What follows from the grammar of a language, worked out once for each dialect. */
record SyntaxFacts(Derivations derivations, List<String> keywords) {
  private static final Map<String, SyntaxFacts> BUILT = new ConcurrentHashMap<>();

  static SyntaxFacts of(LanguageFeatures language) {
    return BUILT.computeIfAbsent(language.id(), unbuilt -> build(language));
  }

  private static SyntaxFacts build(LanguageFeatures language) {
    Derivations derivations = new Derivations(language.frontEnd().syntax());
    return new SyntaxFacts(
        derivations,
        derivations.terminals().stream().filter(name -> name.matches("[a-z]+")).toList());
  }
}
