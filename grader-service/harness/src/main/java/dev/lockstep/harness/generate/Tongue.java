package dev.lockstep.harness.generate;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.source.Source;
import java.util.Set;
import java.util.stream.Collectors;

/** A language as one assignment speaks it. */
record Tongue(Language language, Set<Dialect> dialects) {
  static Tongue of(Generator.Request request) {
    return new Tongue(
        Language.ofExtension(request.extension()).orElseThrow(),
        request.dialect().stream()
            .map(id -> Dialect.withId(id).orElseThrow())
            .collect(Collectors.toSet()));
  }

  FrontEnd frontEnd() {
    return FrontEnd.of(language, dialects);
  }

  Source source(String text) {
    return Source.of("generated." + language.extension(), text);
  }

  <T> T choose(T tiny, T cMinus, T vc) {
    return switch (language) {
      case TINY -> tiny;
      case C_MINUS -> cMinus;
      case VC -> vc;
    };
  }
}
