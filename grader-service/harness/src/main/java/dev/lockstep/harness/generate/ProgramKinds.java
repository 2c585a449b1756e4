package dev.lockstep.harness.generate;

import dev.lockstep.compiler.source.Diagnostic;
import java.util.List;
import java.util.Set;

/** The generators of TINY, C-Minus, VC and MiniJava text. */
final class ProgramKinds {
  private static final Set<String> LANGUAGES = Set.of("tny", "cm", "vc", "mj");

  private ProgramKinds() {}

  static List<Generators.Kind> all() {
    return List.of(
        kind("programs", new ValidPrograms(), "ast", "check", "symbols", "ir", "tm", "jvm", "run"),
        kind("tokens", new AwkwardTokens(), "tokens"),
        kind("lexical-errors", new WrongPrograms(Diagnostic.Kind.LEXICAL), "tokens"),
        kind("syntax-errors", new WrongPrograms(Diagnostic.Kind.SYNTAX), "ast"),
        kind("semantic-errors", new WrongPrograms(Diagnostic.Kind.SEMANTIC), "check"),
        kind("nested-programs", Sized.NESTED_PROGRAMS),
        kind("nested-errors", Sized.NESTED_ERRORS),
        kind("cut-off", Sized.CUT_OFF));
  }

  private static Generators.Kind kind(String name, Generator generator, String... phases) {
    return new Generators.Kind(name, LANGUAGES, Set.of(phases), generator);
  }
}
