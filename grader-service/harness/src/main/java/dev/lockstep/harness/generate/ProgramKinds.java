package dev.lockstep.harness.generate;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.harness.feature.Stage;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.phase.Phases;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The generators of text in the built-in languages. */
final class ProgramKinds {
  private final Function<Generator.Request, ProgramRequest> resolve;

  ProgramKinds(Function<Generator.Request, ProgramRequest> resolve) {
    this.resolve = resolve;
  }

  List<Generators.Kind> all() {
    return List.of(
        kind("programs", new ValidPrograms(), Stage.AST, Stage.SYMBOLS, Stage.CHECK, Stage.RUN),
        kind("tokens", new AwkwardTokens(), Stage.TOKENS),
        kind("lexical-errors", new WrongPrograms(Diagnostic.Kind.LEXICAL), Stage.TOKENS),
        kind("syntax-errors", new WrongPrograms(Diagnostic.Kind.SYNTAX), Stage.AST),
        kind("semantic-errors", new WrongPrograms(Diagnostic.Kind.SEMANTIC), Stage.CHECK),
        kind(SizedGenerator.NESTED_PROGRAMS.kind(), SizedGenerator.NESTED_PROGRAMS),
        kind(SizedGenerator.NESTED_ERRORS.kind(), SizedGenerator.NESTED_ERRORS),
        kind(SizedGenerator.CUT_OFF.kind(), SizedGenerator.CUT_OFF));
  }

  /** It is a default for the phases that take programs as far as one of these stages. */
  private Generators.Kind kind(String name, ProgramGenerator generator, Stage... stages) {
    Set<String> phases =
        Phases.names().stream()
            .flatMap(each -> Phases.named(each).stream())
            .filter(phase -> phase.extensions().containsAll(Phases.PROGRAMS))
            .filter(phase -> List.of(stages).contains(Stage.of(phase)))
            .map(Phase::name)
            .collect(toUnmodifiableSet());
    return new Generators.Kind(
        name,
        Phases.PROGRAMS,
        phases,
        (random, request) -> generator.generate(random, resolve.apply(request)));
  }
}
