package dev.lockstep.harness.feature;

import dev.lockstep.compiler.check.Rules;
import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.frontend.Derivations;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** A built-in language in one dialect, with the parts of the reference that read it. */
record Definition(
    Language language,
    List<String> switches,
    FrontEnd frontEnd,
    Derivations derivations,
    List<String> keywords) {

  private static final Map<String, Definition> BUILT = new ConcurrentHashMap<>();

  /** Empty unless the extension is that of a built-in language. */
  static Optional<Definition> of(String extension, List<String> dialect) {
    return Language.ofExtension(extension)
        .filter(language -> language.extension().equals(extension))
        .map(
            language -> {
              List<String> own = language.dialects().stream().filter(dialect::contains).toList();
              return BUILT.computeIfAbsent(extension + own, unbuilt -> build(language, own));
            });
  }

  private static Definition build(Language language, List<String> switches) {
    FrontEnd frontEnd = FrontEnd.inDialects(language, switches);
    Derivations derivations = new Derivations(frontEnd.syntax());
    List<String> keywords =
        derivations.terminals().stream().filter(name -> name.matches("[a-z]+")).toList();
    return new Definition(language, switches, frontEnd, derivations, keywords);
  }

  /** Those of the switches that are C-Minus's. */
  Set<Dialect> dialects() {
    return switches.stream().flatMap(id -> Dialect.withId(id).stream()).collect(Collectors.toSet());
  }

  /** Whether it has a checker of its own, and so no {@link #rules}, sites or pairs. */
  boolean hasObjects() {
    return is(Language.MINI_JAVA);
  }

  Rules rules() {
    return (Rules) frontEnd.syntax();
  }

  boolean is(Language other) {
    return language == other;
  }
}
