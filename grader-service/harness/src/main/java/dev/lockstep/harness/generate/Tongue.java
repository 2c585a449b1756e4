package dev.lockstep.harness.generate;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.minijava.MiniJavaDialect;
import dev.lockstep.compiler.source.Source;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A language as one assignment speaks it. */
record Tongue(Language language, List<String> switches) {
  Tongue(Language language, Set<Dialect> dialects) {
    this(language, dialects.stream().map(Dialect::id).toList());
  }

  static Tongue of(Generator.Request request) {
    return new Tongue(Language.ofExtension(request.extension()).orElseThrow(), request.dialect());
  }

  /** Those of the switches that are C-Minus's. */
  Set<Dialect> dialects() {
    return switches.stream().flatMap(id -> Dialect.withId(id).stream()).collect(Collectors.toSet());
  }

  boolean has(MiniJavaDialect dialect) {
    return switches.contains(dialect.id());
  }

  boolean hasObjects() {
    return language == Language.MINI_JAVA;
  }

  FrontEnd frontEnd() {
    return FrontEnd.inDialects(language, switches);
  }

  Source source(String text) {
    return Source.of("generated." + language.extension(), text);
  }

  <T> T choose(T tiny, T cMinus, T vc, T miniJava) {
    return switch (language) {
      case TINY -> tiny;
      case C_MINUS -> cMinus;
      case VC -> vc;
      case MINI_JAVA -> miniJava;
    };
  }
}
